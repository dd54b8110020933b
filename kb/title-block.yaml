# The labels that mark the fields of a title block in the rows above a schedule. Case and accents do not matter.
project: [proyecto, obra, projeto, project, job, nombre del proyecto, project name]
author: [autor, proyectista, calculista, elaboró, diseñó, calculó, elaborado por, redactado por, author, by, designer, designed by, prepared by]
date: [fecha, data, date]
revision: [revisión, rev, versión, revisão, revision]
