hidrocheck: {en: "the format's version", es: "la versión del formato"}
project: {en: "the name that reports show", es: "el nombre que muestran los informes"}
author: {en: "the author, for the annex's title block", es: "el autor, para la portada del anejo"}
date: {en: "the date, for the annex's title block", es: "la fecha, para la portada del anejo"}
revision: {en: "the revision, for the annex's title block", es: "la revisión, para la portada del anejo"}
rules: {en: "rule packs, by id or path; `hidrocheck list` has them", es: "paquetes de reglas, por id o ruta; `hidrocheck list` los enumera"}
pack: {en: "a rule pack, by id or path", es: "un paquete de reglas, por id o ruta"}
voluntary: {en: "apply it even outside its scope", es: "aplicarlo aun fuera de su ámbito"}
kb: {en: "folders of your own tables and packs", es: "carpetas con tablas y paquetes propios"}
decimal: {en: "the decimal mark, where numbers leave it in doubt", es: "el separador decimal, si los números lo dejan en duda"}
defaults: {en: "by type, the inputs of elements that leave them out", es: "por tipo, los datos de los elementos que no los indican"}
elements: {en: "what is checked", es: "lo que se comprueba"}
nodes: {en: "manholes, inlets and outfalls", es: "pozos, sumideros y vertidos"}
id: {en: "its name in reports", es: "su nombre en los informes"}
type: {en: "the type of element", es: "el tipo de elemento"}
declared: {en: "your own figures, to be recomputed", es: "sus propias cifras, para que se recalculen"}
import: {en: "schedules and SWMM or EPANET models", es: "tablas de tramos y modelos de SWMM o EPANET"}
file: {en: "a path from the design's folder", es: "una ruta desde la carpeta del diseño"}
sheet: {en: "the sheet of a workbook", es: "la hoja de un libro"}
columns: {en: "by input, the heading or letter of its column", es: "por dato, el encabezado o la letra de su columna"}
units: {en: "by input, the unit of its column", es: "por dato, la unidad de su columna"}
where: {en: "by heading, the value of the rows to read", es: "por encabezado, el valor de las filas que se leen"}
ignore: {en: "columns, upper headings, rows and sheets that are beside the point", es: "columnas, encabezados superiores, filas y hojas que no hacen al caso"}
simulate: {en: "judge the results of a run of SWMM", es: "juzgar los resultados de una simulación de SWMM"}
waivers: {en: "rules that an element may miss, and why", es: "reglas que un elemento puede incumplir, y por qué"}
rule: {en: "as pack/rule", es: "como paquete/regla"}
element: {en: "an id, or a list of them", es: "un id, o una lista"}
reason: {en: "why the rule may be missed", es: "por qué se puede incumplir la regla"}
until: {en: "the last day that it holds, as 2027-06-30", es: "su último día de validez, como 2027-06-30"}
facts: {en: "what the packs ask of the whole project", es: "lo que los paquetes piden de todo el proyecto"}
