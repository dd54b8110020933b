from hidrocheck.cli import main

main()
