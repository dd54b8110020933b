"""This package reads pipe networks in LandXML, as Civil 3D and InfraModel write them."""
