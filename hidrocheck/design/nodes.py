"""Join elements at the nodes that they name. Names match in any letter case, and an unlisted node is created."""

from collections.abc import Callable

import numpy as np

from hidrocheck.design.batch import Batch
from hidrocheck.design.group import Group
from hidrocheck.hydraulics.arrays import Rows
from hidrocheck.hydraulics.network import NONE, Network
from hidrocheck.text.errors import Problems
from hidrocheck.text.wording import Message

NODE = "node"
ENDS = {"upstream": "upstream_node", "downstream": "downstream_node"}  # each reference, and the input that names it
RECEIVER = "receiver"  # the reference to the node into which a channel discharges
_SHARE = "share"
_ONWARD = ("downstream_node", "onward_node")  # inputs that name the node where the flow continues; the second prevails


class EndNodes:
    """The numbers of the nodes at both ends of each element of a group.

    Listed nodes keep their rows as numbers, and unlisted nodes follow in the order in which they are first named.
    """

    def __init__(self, group: Group, nodes: Group | None = None) -> None:
        listed_ids = nodes.ids if nodes else ()
        self.group, self._listed_count = group, len(listed_ids)
        columns = (group.frame.stated(name, group.frame.all_rows) for name in ENDS.values())
        self._names = np.column_stack(list(columns)).ravel().tolist()  # two for each element, the upstream one first
        numbers: dict[str | None, int] = {None: NONE} | {name.casefold(): row for row, name in enumerate(listed_ids)}
        offset = len(listed_ids) - len(numbers)
        ends = [numbers.setdefault(name.casefold() if name else None, offset + len(numbers)) for name in self._names]
        self.ends: Rows = np.array(ends, dtype=np.intp).reshape(-1, 2).T
        self._onward = self.ends[1].copy()
        for start, batch in group.batches_with_starts():
            if nodes and batch.is_judged_as_it_stands:
                self._prefer_nodes_of_file(batch, start, _node_rows_in_file(nodes, batch.file))

    def _prefer_nodes_of_file(self, batch: Batch, start: int, node_rows: dict[str, int]) -> None:
        """Connect a model's links to the nodes of the same model, even if another file has nodes of those names."""
        rows = slice(start, start + len(batch))
        for numbers, name in zip((*self.ends, self._onward, self._onward), (*ENDS.values(), *_ONWARD), strict=True):
            if name in batch.columns:
                numbers[rows] = list(map(node_rows.get, batch.columns[name].values, numbers[rows]))

    def network(self) -> Network:
        """Return the network that the elements form.

        An unnamed end connects to nothing. Nor does the start of an element that takes no share of its node's flow.
        """
        ends, frame = np.stack([self.ends[0], self._onward]), self.group.frame
        if _SHARE in frame.model.inputs:
            ends[0, frame.stated(_SHARE, frame.all_rows) == 0] = NONE
        loose = ends == NONE
        ends[loose] = max(self.ends.max() + 1, self._listed_count) + np.arange(loose.sum())
        return Network(*ends)

    def create_unlisted(self, new_nodes: Callable[[list[str], Batch, Rows], Batch]) -> list[Batch]:
        """Return batches of the nodes that no file lists, each on the line of the first element that names it."""
        numbers, first_uses = np.unique(self.ends.T.ravel(), return_index=True)
        first_uses, batches = first_uses[numbers >= self._listed_count], []
        for start, batch in self.group.batches_with_starts():
            uses = first_uses[(first_uses // 2 >= start) & (first_uses // 2 < start + len(batch))]
            if uses.size:
                names = [self._names[use] for use in uses.tolist()]
                batches.append(new_nodes(names, batch, batch.lines[uses // 2 - start]))
        return batches


def _node_rows_in_file(nodes: Group, file: str) -> dict[str, int]:
    """Return the row of each node that a file lists, by id."""
    batches = ((start, batch) for start, batch in nodes.batches_with_starts() if batch.file == file)
    return {name: start + row for start, batch in batches for row, name in enumerate(batch.ids)}


def names_end_nodes(group: Group) -> bool:
    """Return whether the group has a column of upstream or downstream nodes."""
    return any(name in group.stated for name in ENDS.values())


def link_end_nodes(end_nodes: EndNodes, nodes: Group) -> None:
    """Let the equations of the elements reach their end nodes, and those of the nodes reach the elements."""
    group = end_nodes.group
    for reference, numbers in zip(ENDS, end_nodes.ends, strict=True):
        group.stated[reference] = np.where(numbers == NONE, np.nan, numbers)
        group.frame.references[reference] = nodes.frame
    for name, variable in nodes.element_type.variables.items():
        if variable.kind == "referrers":
            nodes.frame.referrers[name] = group.frame


def link_receiver(group: Group, nodes: Group) -> None:
    """Link each channel to the node at which it ends, if that node exists. Channels create no nodes of their own."""
    node_rows = {name.casefold(): float(row) for row, name in enumerate(nodes.ids)}
    names = group.frame.stated(ENDS["downstream"], group.frame.all_rows).tolist()
    group.stated[RECEIVER] = np.array([node_rows.get((name or "").casefold(), np.nan) for name in names])
    group.frame.references[RECEIVER] = nodes.frame
    nodes.stated["receives_channel"] = np.where(np.isin(nodes.frame.all_rows, group.stated[RECEIVER]), 1.0, np.nan)


def refuse_id_collisions(nodes: Group, problems: Problems) -> None:
    """Report nodes whose ids are equal but for letter case, unless both come from models, which keep theirs apart."""
    first_rows: dict[str, int] = {}
    for row, name in enumerate(nodes.ids):
        first = first_rows.setdefault(name.casefold(), row)
        if first != row and not all(nodes.batch_and_row(node)[0].is_judged_as_it_stands for node in (row, first)):
            problems.add(Message("design.repeated_id", id=name, first=nodes.position(first)), nodes.position(row))
