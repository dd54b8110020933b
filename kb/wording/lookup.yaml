outside:
  en: "`{entry}` covers {name} {range} only"
  es: "`{entry}` solo cubre {name} {range}"
between: {en: "from {low} to {high}", es: "de {low} a {high}"}
from: {en: "from {low} up", es: "desde {low}"}
up_to: {en: "up to {high}", es: "hasta {high}"}
any_value: {en: "any value", es: "cualquier valor"}
no_row:
  en: "`{entry}` has no value for {choice}"
  es: "`{entry}` no tiene valor para {choice}"
hole:
  en: "`{entry}` is blank there"
  es: "`{entry}` está en blanco en ese punto"
unknown_argument:
  en: "`{entry}` does not take `{name}`; {remedy}"
  es: "`{entry}` no admite `{name}`; {remedy}"
missing_arguments:
  en: "`{entry}` also needs {names}"
  es: "`{entry}` necesita además {names}"
bad_arrays:
  en: "the arguments must be numbers, text, or arrays whose shapes fit together"
  es: "los argumentos deben ser números, texto o matrices de formas compatibles"
bad_assignment:
  en: "write `{text}` as name=value, such as angle=25"
  es: "escriba `{text}` como nombre=valor, por ejemplo angle=25"
row: {en: "row {heading}", es: "fila {heading}"}
column: {en: "column {heading}", es: "columna {heading}"}
corrected: {en: corrected, es: corregido}
withdrawn: {en: withdrawn, es: retirado}
suspect: {en: suspect, es: dudoso}
erratum:
  en: "{place} ({status}): {evidence}"
  es: "{place} ({status}): {evidence}"
