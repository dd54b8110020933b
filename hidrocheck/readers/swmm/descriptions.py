"""This module gives conduits the inputs that norms ask for and that the model holds outside its list of conduits."""

from hidrocheck.design.batch import Origin, Stated
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.models.inp import ascii_upper
from hidrocheck.readers.swmm.catchments import drained_areas
from hidrocheck.readers.swmm.network import SwmmNetwork
from hidrocheck.readers.target_types import SEWER


def add_descriptive_inputs(network: SwmmNetwork, rulebook: Rulebook, *, is_simulated: bool) -> None:
    """Add each conduit's drained area, runoff method and tagged material, where its type has such an input."""
    areas = drained_areas(network)
    tags = {
        ascii_upper(record.tokens[1]): Origin(" ".join(record.tokens[2:]), record.position)
        for record in network.file.records("TAG")
        if record.has_keyword(0, "LINK") and len(record.tokens) > 2
    }
    for conduit in network.conduits:
        inputs = rulebook.element_type(conduit.element_type).inputs
        words = {"material": tags.get(conduit.key)}
        if area := areas.get(conduit.nodes[0]):
            # A sewer adds up the typed areas above it, which would count an area twice where a split rejoins.
            if (name := "model_area" if conduit.element_type == SEWER else "drained_area") in inputs:
                conduit.inputs[name] = area
            words["runoff_method"] = Origin("model", area.origin.position) if is_simulated else None
        for name, origin in words.items():
            if (
                origin
                and name in inputs
                and (choices := inputs[name].choices)
                and (choice := choices.identify(origin.text))
            ):
                conduit.inputs[name] = Stated(choice, origin)
