id: expansion-hec-22
version: 1.0.0
title:
  en: Gradual enlargement in free-surface flow (HEC-22)
  es: Ensanchamiento gradual en lámina libre (HEC-22)
source: {id: hec-22, at: Table 9.3}
gives: {quantity: enlargement_coefficient}
note:
  en: For storm drains flowing part full. It is not a fitting of a pressure pipeline.
  es: Para colectores de pluviales parcialmente llenos. No es una pieza de una tubería a presión.
axes:
  diameter_ratio: {meaning: {en: downstream diameter over upstream, es: diámetro de aguas abajo entre el de aguas arriba}}
  angle: {unit: deg, meaning: {en: of the cone, es: de conicidad}}
columns: [10,   20,   45,   60,   90,   120,  180]
rows:
  - [1.5, 0.17, 0.40, 1.06, 1.21, 1.14, 1.07, 1.00]
  - [3,   0.17, 0.40, 0.86, 1.02, 1.06, 1.04, 1.00]
examples:
  - {diameter_ratio: 3, angle: 45, expect: 0.86}
