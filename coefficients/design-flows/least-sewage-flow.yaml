id: least-sewage-flow
version: 1.0.0
title: {en: Least design flow of a sanitary sewer, es: Caudal de diseño mínimo de un colector sanitario}
source: {id: co-ras-2017, at: art. 134.7}
gives: {quantity: flow, unit: l/s}
expression: 1.5 l/s
examples:
  - {expect: 1.5 l/s}
