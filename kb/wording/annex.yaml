title: {en: Hydraulic calculation annex, es: Anejo de cálculos hidráulicos}
allow_unknown:
  en: Mandatory rules that could not be judged do not count against this verdict (`--allow-unknown`).
  es: Las reglas obligatorias que no se han podido comprobar no cuentan en este veredicto (`--allow-unknown`).
cause_unknown: {en: "Cannot be judged: {title}", es: "No se puede comprobar: {title}"}
cause_waived: {en: "Waived requirement: {title}", es: "Requisito eximido: {title}"}
missing: {en: "Missing: {name}", es: "Falta un dato: {name}"}
not_computed: {en: A value could not be computed, es: No se ha podido calcular un valor}
withheld: {en: Checks that depend on an open question, es: Comprobaciones pendientes de resolver una duda}
waiting: {en: "Rules that depend on this:", es: "Reglas que dependen de ello:"}
