id: nikuradse-smooth
version: 1.0.0
title: {en: Smooth pipe (Nikuradse), es: Tubo liso (Nikuradse)}
source: {id: torrent, at: eq. 14, after: Nikuradse}
topic: friction
gives: {quantity: friction_factor}
note:
  en: Jaeger finds real pipes 8 to 14 % higher.
  es: Jaeger encuentra en la práctica valores entre un 8 y un 14 % mayores.
arguments:
  reynolds: {range: [20000, 3200000], meaning: {en: Reynolds number, es: número de Reynolds}}
expression: 0.0032 + 0.221 * reynolds^-0.237
examples:
  - {reynolds: 1000000, expect: 0.011564}  # 0.0032 + 0.221 · 0.037844
