id: diaphragm-weisbach
version: 1.0.0
title:
  en: Contraction coefficient of a diaphragm (Weisbach)
  es: Coeficiente de contracción de un diafragma (Weisbach)
source: {id: uncuyo-2021, at: Tabla 13, after: Weisbach}
gives: {quantity: contraction_coefficient}
note: {en: "Not a loss: diaphragm turns it into one.", es: "No es una pérdida: diaphragm lo convierte en ella."}
axes:
  area_ratio: {meaning: {en: the opening's area over the pipe's, es: área del orificio entre la del tubo}}
monotonic: {area_ratio: increasing}
rows:
  - [0.20, 0.63]
  - [0.40, 0.66]
  - [0.60, 0.71]
  - [0.80, 0.81]
  - [1.00, 1.00]
errata:
  - status: corrected
    printed: K1 by diameters
    evidence:
      en: The caption repeats that of Tabla 12. The table itself gives K2 by area ratio.
      es: El título repite el de la Tabla 12. La propia tabla da K2 según la relación de áreas.
examples:
  - {area_ratio: 0.4, expect: 0.66}
