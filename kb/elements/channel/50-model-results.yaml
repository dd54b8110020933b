# These inputs are filled in when a model file is imported.

inputs:
  simulated: {title: {en: an engine has routed its flow, es: un motor ha transitado su caudal}, kind: flag, default: false, internal: true}
  simulated_depth: {title: {en: greatest simulated depth, es: máximo calado simulado}, unit: m, internal: true}
  simulated_velocity: {title: {en: greatest simulated velocity, es: máxima velocidad simulada}, unit: m/s, internal: true}
