id: kerb-opening-efficiency
version: 1.0.0
title: {en: Efficiency of a kerb opening on a grade (HEC-22), es: Eficiencia de un sumidero lateral en pendiente (HEC-22)}
source: {id: hec-22, at: eq. 7.13}
gives: {quantity: capture_ratio}
arguments:
  length_ratio: {range: [0, null], meaning: {en: length over the length that captures all the flow, es: longitud entre la que capta todo el caudal}}
expression: 1 - max(1 - length_ratio, 0)^1.8
examples:
  - {length_ratio: 0.41, expect: 0.61, tolerance: 0.01}  # Example 7.2
