# Runs irace with its default options, but for the instances' order, which is kept.
# Each target run is a line to stdout, answered on stdin.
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
scenario <- list(
  targetRunner = runner,
  instances = readLines("instances.txt"),
  sampleInstances = FALSE,
  configurationsFile = "defaults.txt",
  maxExperiments = as.integer(arguments[1]),
  seed = as.integer(arguments[2]),
  logFile = ""
)
# irace 3 takes the parameters beside the scenario, and irace 4 inside it.
elites <- if ("parameters" %in% names(formals(irace))) {
  irace(scenario = scenario, parameters = parameters)
} else {
  irace(scenario = c(scenario, list(parameters = parameters)))
}
cat("\nBEST", values(elites[1, ]), "\n")
