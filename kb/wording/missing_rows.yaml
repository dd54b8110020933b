title: {en: No sewer missing from the network, es: Red sin tramos omitidos}
problem: {en: A sewer seems to be missing, es: Parece faltar un tramo}
stops_short:
  en: "no sewer leaves {id}, and the numbering skips {missing}; add that sewer or, if the network does end here, list {id} as an outfall"
  es: "de {id} no sale ningún tramo, y la numeración se salta {missing}; añada ese tramo o, si la red termina aquí, declare {id} como vertido"
reach_title: {en: No reach missing from the canal, es: Canal sin tramos omitidos}
reach_problem: {en: A reach of the canal seems to be missing, es: Parece faltar un tramo del canal}
canal_stops_short:
  en: "no reach joins {end} to {start}, where {next} starts; add the missing reach or, if the canal does end at {end}, give the depth there (`downstream_depth`)"
  es: "ningún tramo une {end} con {start}, donde empieza {next}; añada el tramo que falta o, si el canal termina en {end}, indique el calado en ese punto (`downstream_depth`)"
