# A SWMM model, with what the model does not say. It needs the `swmm` extra for its flows.
hidrocheck: 1
project: Pluviales del polígono
rules: [es-sewer-practice]

defaults:
  sewer: {material: concrete}

import:
  - {file: network.inp, simulate: true}
