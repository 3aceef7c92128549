from arptune.cli import main

main()
