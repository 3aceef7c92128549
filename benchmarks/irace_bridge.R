# Runs irace with its default options. Each target run is a line to stdout, answered on stdin.
suppressMessages(library(irace))
arguments <- commandArgs(trailingOnly = TRUE)
answers <- file("stdin", open = "r")
parameters <- readParameters("parameters.txt")
values <- function(configuration) {
  words <- sapply(configuration[parameters$names], format, digits = 17)
  paste(words, collapse = " ")
}
runner <- function(experiment, scenario) {
  cat("\nRUN", experiment$instance, experiment$seed, values(experiment$configuration), "\n")
  flush(stdout())
  list(cost = as.numeric(readLines(answers, n = 1)))
}
elites <- irace(
  scenario = list(
    targetRunner = runner,
    instances = readLines("instances.txt"),
    configurationsFile = "defaults.txt",
    maxExperiments = as.integer(arguments[1]),
    seed = as.integer(arguments[2]),
    logFile = ""
  ),
  parameters = parameters
)
cat("\nBEST", values(elites[1, ]), "\n")
