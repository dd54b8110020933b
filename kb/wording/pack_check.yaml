title: {en: Self-check of the rule pack, es: Autocomprobación del paquete de reglas}
problem: {en: Faulty rule pack, es: Paquete de reglas defectuoso}
refused:
  en: "`hidrocheck kb check` refuses the pack `{pack}`, so its verdicts may be wrong; run that command on the pack and correct it. Problem 1 of {count}: {first}"
  es: "`hidrocheck kb check` rechaza el paquete `{pack}`, así que sus veredictos pueden ser erróneos; ejecute esa orden sobre el paquete y corríjalo. Problema 1 de {count}: {first}"
