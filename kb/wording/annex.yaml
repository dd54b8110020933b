title: {en: Hydraulic calculation annex, es: Anejo de cálculos hidráulicos}
problems: {en: What to do, es: Qué hay que hacer}
allow_unknown:
  en: Mandatory rules that could not be judged do not count against this verdict (`--allow-unknown`).
  es: Las reglas obligatorias que no se han podido comprobar no cuentan en este veredicto (`--allow-unknown`).
more: {en: "and {count} more, which have this number in the table", es: "y {count} más, que llevan este número en el cuadro"}
all: {en: all of them, es: todos}
answer_above: {en: "Answer it above, or add it to your file.", es: "Respóndalo arriba, o añádalo a su archivo."}
cause_unknown: {en: "Cannot be judged: {title}", es: "No se puede comprobar: {title}"}
cause_waived: {en: "Waived requirement: {title}", es: "Requisito eximido: {title}"}
missing: {en: "Missing: {name}", es: "Falta un dato: {name}"}
not_computed: {en: A value could not be computed, es: No se ha podido calcular un valor}
withheld: {en: Checks that depend on an open question, es: Comprobaciones pendientes de resolver una duda}
waiting: {en: "Rules that depend on this:", es: "Reglas que dependen de ello:"}
elements: {en: "Elements ({count}):", es: "Elementos ({count}):"}
plan: {en: Plan, es: Planta}
enlarge: {en: Enlarge, es: Ampliar}
profiles: {en: Long profiles, es: Perfiles longitudinales}
more_profiles: {en: "Other lines ({count})", es: "Otras líneas ({count})"}
some_profiles:
  en: "{count} of {total} stretches: the main line, and then those with failures. --all draws every one."
  es: "{count} de {total} trechos: la línea principal y, después, los que incumplen. --all los dibuja todos."
table: {en: "Calculation table: {title} ({count})", es: "Cuadro de cálculo: {title} ({count})"}
marks:
  en: "✕ misses a limit · ! a warning · ○ waived. The numbers after a verdict are those of “What to do”."
  es: "✕ incumple un límite · ! aviso · ○ exento. Los números tras el veredicto son los de «Qué hay que hacer»."
some_rows:
  en: "These are {count} rows, those with problems first. The annex and the workbook have every one."
  es: "Son {count} filas, con preferencia las que tienen problemas. El anejo y el libro de Excel las tienen todas."
worked: {en: Worked detail of what fails, es: Cálculo detallado de lo que incumple}
worked_about:
  en: "The worst element of each cause comes first, with its main steps. `hidrocheck explain` gives every step, of any element."
  es: "Va primero el peor elemento de cada causa, con sus pasos principales. `hidrocheck explain` los da todos, de cualquier elemento."
example: {en: A worked example, es: Un cálculo de ejemplo}
example_about: {en: "The pipe with the greatest flow.", es: "El conducto de mayor caudal."}
only_problems: {en: Hide what passes, es: Ocultar lo que cumple}
open_all: {en: "Show every calculation, also in print", es: "Mostrar todos los cálculos, también al imprimir"}
abridged:
  en: "{count} elements are shown in full, those with problems before the rest. Every element has a row in the tables above; --all shows each in full."
  es: "Se detallan {count} elementos, con preferencia los que tienen problemas. Todos tienen su fila en los cuadros anteriores; --all los detalla todos."
inputs: {en: Inputs, es: Datos}
results: {en: Results, es: Resultados}
defaults: {en: "By default:", es: "Por defecto:"}
storage: {en: "Storage curve:", es: "Curva de embalse:"}
item: {en: Item, es: Pieza}
velocity: {en: Velocity, es: Velocidad}
k: {en: K or f, es: K o f}
loss: {en: Loss, es: Pérdida}
calculation: {en: Calculation, es: Cálculo}
versions: {en: Versions of the tables and rules used, es: Versiones de las tablas y reglas empleadas}
author: {en: Prepared by, es: Redactado por}
reviewer: {en: Reviewed by, es: Revisado por}
signature: {en: "Name, date and signature", es: "Nombre, fecha y firma"}
summit: {en: summit, es: punto alto}
low_point: {en: low point, es: punto bajo}
rating: {en: "Rating curve:", es: "Curva de gasto:"}
