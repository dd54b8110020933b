id: impact-basin-width
version: 1.0.0
title: {en: Width of an impact basin over the depth of its jet, es: Anchura de un cuenco de impacto entre el calado de su chorro}
source: {id: rapid-city, after: Bureau of Reclamation}
gives: {quantity: width_ratio}
note:
  en: The jet's depth is the square root of its area. The range is that of the HEC-14 curve in the same notes.
  es: El calado del chorro es la raíz cuadrada de su sección. El rango es el de la curva del HEC-14 en las mismas notas.
arguments:
  froude: {range: [1, 7], meaning: {en: Froude number of the jet, es: número de Froude del chorro}}
expression: 2.88 * froude^0.566
examples:
  - {froude: 3.54, expect: 6, tolerance: 0.02}  # as the Mostrakas annex reads the USBR's chart
