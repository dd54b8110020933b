# These inputs are filled in when a model file is imported.

inputs:
  model_area: {title: {en: area that drains to it in the model, es: área que le llega en el modelo}, unit: ha, internal: true}
  onward_node: {title: {en: node that a dummy link takes its flow to, es: nudo al que una línea ficticia lleva su caudal}, kind: text, internal: true}
  linked_size:
    title: {en: largest sewer that reaches it over a weir or through an opening, es: mayor colector que le llega por un vertedero o una abertura}
    unit: mm
    internal: true
  simulated: {title: {en: an engine has routed its flow, es: un motor ha transitado su caudal}, kind: flag, default: false, internal: true}
  simulated_depth: {title: {en: greatest simulated depth, es: máximo calado simulado}, unit: mm, internal: true}
  simulated_velocity: {title: {en: greatest simulated velocity, es: máxima velocidad simulada}, unit: m/s, internal: true}
  simulated_full_time: {title: {en: time full at either end, es: tiempo lleno en algún extremo}, unit: min, internal: true}
  conveyance: {title: {en: engine's conveyance running full, es: capacidad de transporte a sección llena según el motor}, unit: m3/s, internal: true}
