id: blasius
version: 1.0.0
title: {en: Smooth pipe (Blasius), es: Tubo liso (Blasius)}
source: {id: torrent, at: eq. 15, after: Blasius}
topic: friction
gives: {quantity: friction_factor}
arguments:
  reynolds: {range: [20000, 80000], meaning: {en: Reynolds number, es: número de Reynolds}}
expression: 0.3164 * reynolds^-0.25
examples:
  - {reynolds: 65536, expect: 0.019775}  # 0.3164 / 16
  - {reynolds: 100000, expect: null}
