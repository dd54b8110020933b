# The English is Typer's own, letter for letter. The phrases are replaced in this order.
usage: {en: "Usage:", es: "Uso:"}
possible: {en: "(Possible options:", es: "(quizá"}
options: {en: "Options:", es: "Opciones:"}
arguments: {en: "Arguments:", es: "Argumentos:"}
commands: {en: "Commands:", es: "Órdenes:"}
any_options: {en: "[OPTIONS]", es: "[OPCIONES]"}
any_command: {en: "COMMAND [ARGS]", es: "ORDEN [ARGUMENTOS]"}
required: {en: "[required]", es: "[obligatorio]"}
default: {en: "[default:", es: "[por defecto:"}
help: {en: "Show this message and exit.", es: "Muestra esta ayuda."}
install: {en: "Install completion for the current shell.", es: "Instala el autocompletado en este intérprete."}
show:
  en: "Show completion for the current shell, to copy it or customize the installation."
  es: "Muestra el guion de autocompletado."
try: {en: "Try 'hidrocheck", es: "Use 'hidrocheck"}
for_help: {en: "' for help.", es: "' para ver la ayuda."}
no_argument: {en: "Missing argument", es: "falta el argumento"}
no_command: {en: "Missing command", es: "falta la orden"}
unknown_option: {en: "No such option:", es: "no existe la opción"}
unknown_command: {en: "No such command", es: "no existe la orden"}
did_you_mean: {en: "Did you mean", es: "¿Quería decir"}
extra: {en: "Got unexpected extra argument(s)", es: "sobran argumentos"}
invalid: {en: "Invalid value for", es: "valor no válido para"}
value_error: {en: ": Value error,", es: ":"}
not_one_of: {en: "is not one of", es: "no está entre"}
option: {en: "Option '", es: "la opción '"}
needs_value: {en: "requires an argument", es: "necesita un valor"}
takes_none: {en: "does not take a value", es: "no lleva valor"}
