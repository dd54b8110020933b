title: {en: No sewer missing from the network, es: Red sin tramos omitidos}
problem: {en: A sewer seems to be missing, es: Parece faltar un tramo}
stops_short:
  en: "no sewer leaves {id}, and the numbering skips {missing}; add that sewer or, if the network does end here, list {id} as an outfall"
  es: "de {id} no sale ningún tramo, y la numeración se salta {missing}; añada ese tramo o, si la red termina aquí, declare {id} como vertido"
