from huffterm.cli import main

main(prog_name="huffterm")
