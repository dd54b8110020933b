# These inputs are filled in when a model file is imported.

inputs:
  model_area: {title: {en: area that drains to it in the model, es: área que le llega en el modelo}, unit: ha, internal: true}
  onward_node: {title: {en: node that a dummy link takes its flow to, es: nudo al que una línea ficticia lleva su caudal}, kind: text, internal: true}
  linked_size:
    title: {en: largest sewer that reaches it over a weir or through an opening, es: mayor colector que le llega por un vertedero o una abertura}
    unit: mm
    internal: true
  simulated: {title: {en: simulated, es: simulado}, kind: flag, default: false, internal: true}
  simulated_depth: {title: {en: maximum simulated depth, es: máximo calado simulado}, unit: mm, internal: true}
  simulated_velocity: {title: {en: maximum simulated velocity, es: velocidad máxima simulada}, unit: m/s, internal: true}
  simulated_full_time: {title: {en: time full at either end, es: tiempo lleno en algún extremo}, unit: min, internal: true}
  conveyance: {title: {en: full-pipe conveyance in the model, es: capacidad de transporte a sección llena en el modelo}, unit: m3/s, internal: true}
