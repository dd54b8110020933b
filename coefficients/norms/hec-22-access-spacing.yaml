id: hec-22-access-spacing
version: 1.0.0
title: {en: Spacing of access holes (HEC-22), es: Separación de pozos de registro (HEC-22)}
source: {id: hec-22, at: Table 8.1}
gives: {quantity: spacing, unit: ft}
axes:
  diameter: {unit: in, by: bands, meaning: {en: inside diameter, es: diámetro interior}}
rows:
  - [[12, 24], 300]
  - [[27, 36], 400]
  - [[42, 54], 500]
  - [[60, null], 1000]
examples:
  - {diameter: 24 in, expect: 300 ft}
  - {diameter: 25 in, expect: null}
