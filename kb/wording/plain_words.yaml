# What the annex, the workbook and the page call the keys of the design format, and the types that messages name.
columns: {en: columns, es: columnas}
decimal: {en: decimal mark, es: separador decimal}
declared: {en: declared results, es: resultados declarados}
defaults: {en: default values, es: valores por defecto}
elements: {en: elements, es: elementos}
facts: {en: project data, es: datos generales del proyecto}
ignore: {en: left out, es: descartes}
line: {en: line, es: línea}
nodes: {en: nodes, es: nudos}
rules: {en: rules, es: reglas}
sheet: {en: sheet, es: hoja}
type: {en: type, es: tipo}
units: {en: units, es: unidades}
voluntary: {en: applied voluntarily, es: aplicación voluntaria}
where: {en: row filter, es: filtro de filas}
sewer: {en: sewer, es: colector}
channel: {en: channel, es: canal}
pipeline: {en: pipeline, es: conducción}
reservoir: {en: reservoir, es: balsa}
hydraulic_jump: {en: hydraulic jump, es: resalto hidráulico}
impact_basin: {en: impact basin, es: cuenco de impacto}
sluice_gate: {en: sluice gate, es: compuerta}
steel_pipe: {en: buried steel pipe, es: tubería de acero enterrada}
water_network: {en: water network, es: red de abastecimiento}
water_pipe: {en: pipe of a water network, es: tubería de una red de abastecimiento}
x: {en: x coordinate, es: coordenada X}
"y": {en: y coordinate, es: coordenada Y}
fires: {en: fires, es: incendios}
