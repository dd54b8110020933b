id: diaphragm
version: 1.0.0
title: {en: Diaphragm or orifice plate in a pipe, es: Diafragma o placa orificio en una tubería}
source: {id: uncuyo-2021, at: eq. 5.69, after: Weisbach}
gives: {quantity: loss_coefficient, velocity: pipe}
arguments:
  area_ratio: {range: [0.2, 1], meaning: {en: the opening's area over the pipe's, es: área del orificio entre la del tubo}}
expression: (1 - 1 / (lookup("diaphragm-weisbach", area_ratio=area_ratio) * area_ratio))^2
examples:
  - {area_ratio: 0.4, expect: 7.7723}  # (1 - 1 / 0.264)²
