conflict:
  en: "`{key}` of {id} is {added} here, but {stated} in {place}. The two values differ for {ids} ({count} in all), and {judged}. Correct one of the values, or remove the added one"
  es: "`{key}` de {id} vale {added} aquí, pero {stated} en {place}. Los dos valores difieren en {ids} ({count} en total), y {judged}. Corrija uno de los valores o elimine el añadido"
greater_judged:
  en: "the greater was judged"
  es: "se ha comprobado el mayor"
file_judged:
  en: "the imported file's value was judged"
  es: "se ha comprobado el del archivo importado"
added_judged:
  en: "the added value was judged, although it is the smaller"
  es: "se ha comprobado el valor añadido, aunque es el menor"
