id: jump-length
version: 1.0.0
title: {en: Length of a hydraulic jump, es: Longitud de un resalto hidráulico}
source: {id: hidraulica-basica, at: §15.2}
gives: {quantity: jump_length, unit: m}
note: {en: The middle of the 5 to 7 conjugate depths that the source gives., es: El centro de los 5 a 7 calados conjugados que da la fuente.}
arguments:
  conjugate_depth: {unit: m, range: [0, null], meaning: {en: depth after the jump, es: calado tras el resalto}}
expression: lookup("jump-length-ratio", section="rectangular") * conjugate_depth
examples:
  - {conjugate_depth: 2, expect: 12}
