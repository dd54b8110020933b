column: {en: the list above the column, es: la lista que hay sobre la columna}
unit: {en: the unit above the column, es: la unidad que hay sobre la columna}
ignore: {en: "“Leave out” or “do not read it”, by the sheet", es: "«Descartar» o «no leerla», junto a la hoja"}
where: {en: the buttons above the sheet, es: los botones que hay sobre la hoja}
decimal: {en: the buttons above the sheet, es: los botones que hay sobre la hoja}
simulate: {en: "the box “Run the model”", es: "la casilla «Ejecutar el modelo»"}
set: {en: "the boxes under “Answer what is missing”", es: "las casillas de «Responda lo que falta»"}
no_column: {en: "press “No column is”", es: "pulse «Ninguna columna es»"}

# The words around a flag in other messages, which go with it or are changed.
in_a_design: {en: in a design, es: en un diseño}
as_in: {en: as in, es: como en}
with: {en: with, es: con}
pass: {en: pass, es: use}
use: {en: use, es: use}
write: {en: write, es: escriba}
and: {en: and, es: y}

# These phrases say where a key goes in a design file, and the page has a box for the key. A bar separates them.
only_in_files: {en: " under `facts`| of the `line`", es: " bajo `facts`| de la `line`"}
