"""What SWMM finds out while it runs, and we must know beforehand: which way a conduit flows, and whether it is a main."""

from __future__ import annotations

import heapq
import math
from collections import Counter, defaultdict
from typing import Any

Item = dict[str, Any]
Way = tuple[int, int, float]  # falling and flat conduits taken against their listing, and the highest sill


def _by_end(links: list[Item], end: str) -> dict[int, list[Item]]:
    found = defaultdict(list)
    for link in links:
        found[id(link[end])].append(link)
    return found


def _rise(link: Item) -> float:
    return round(link["invert_dn"] - link["invert_up"], 9)


def _ways_out(links: list[Item], ends: list[Item]) -> tuple[dict[int, Way], dict[int, Item]]:
    """For each node, the way by which rising water first reaches one of the `ends`, and that way's first link."""
    entering, leaving = _by_end(links, "down"), _by_end([link for link in links if link.get("two_way")], "up")
    ways: dict[int, Way] = {}
    firsts: dict[int, Item] = {}
    queue: list[tuple] = [((0, 0, -math.inf), count, id(node), None) for count, node in enumerate(ends)]
    count = len(queue)
    while queue:
        way, _, node, first = heapq.heappop(queue)
        if node in ways:
            continue
        ways[node], firsts[node] = way, first
        for others, far, against in ((entering, "up", False), (leaving, "down", True)):
            for link in others[node]:
                uphill = against and (_rise(link) < 0 or link["kind"] == "pressure")
                flat = against and _rise(link) == 0
                sill, count = max(way[2], link["invert_up"], link["invert_dn"]), count + 1
                heapq.heappush(queue, ((way[0] + uphill, way[1] + flat, sill), count, id(link[far]), link))
    return ways, firsts


def listed_backwards(links: list[Item], ends: list[Item], pump_outlets: list[Item]) -> list[Item]:
    """The conduits that flow from their second node to their first. One that must be climbed is not among them."""
    ways, firsts = _ways_out(links, ends)
    pumped: set[int] = set()
    for node in pump_outlets:
        while firsts.get(id(node)) and id(node) not in pumped:
            pumped.add(id(node))
            link = firsts[id(node)]
            node = link["down"] if link["up"] is node else link["up"]
    found = []
    for link in links:
        up, down = id(link["up"]), id(link["down"])
        if not link.get("two_way") or up not in ways or down not in ways or firsts[up] is link:
            continue
        if firsts[down] is link:
            backwards = ways[down][0] == 0 or down in pumped
        else:  # both ends have other ways out, so it is a branch of a fork at its high end
            backwards = link["kind"] == "gravity" and _rise(link) > 0 and link["down"]["invert"] > link["up"]["invert"]
            backwards &= ways[up] < ways[down] and ways[up] < (0, len(links), link["invert_dn"])
        if backwards:
            found.append(link)
    return found


def turn(link: Item) -> None:
    link["up"], link["down"], link["via"] = link["down"], link["up"], link["via"][::-1]
    link["invert_up"], link["invert_dn"] = link["invert_dn"], link["invert_up"]


def unmarked_mains(links: list[Item], pump_outlets: list[Item]) -> list[Item]:
    """The round conduits from a pump up to the last summit or force main that it can fill without flooding a node."""
    leaving, waiting = _by_end(links, "up"), Counter(id(link["down"]) for link in links)
    starts = {id(node): node for node in pump_outlets}
    only_pumped, queue = set(), [node for node in starts.values() if not waiting[id(node)]]
    while queue:
        node = queue.pop()
        only_pumped.add(id(node))
        for link in leaving[id(node)]:
            waiting[id(link["down"])] -= 1
            if not waiting[id(link["down"])] and "q_point" not in link["down"]:
                queue.append(link["down"])
    found: dict[int, Item] = {}
    for start in starts.values():
        node, route, summit, ceiling = start, list[Item](), -math.inf, math.inf
        while id(node) in only_pumped and "holds" in node and len(leaving[id(node)]) == 1:
            link = leaving[id(node)][0]
            if link.get("section") != "circle":
                break
            if node is not start:
                ceiling = min(ceiling, node["holds"])
            summit = max(summit, link["invert_up"])
            if link["invert_dn"] > ceiling:
                break
            route.append(link)
            if link["invert_dn"] > summit or link["kind"] == "pressure":
                found.update((id(each), each) for each in route if each["kind"] == "gravity")
                route = []
            node, summit = link["down"], max(summit, link["invert_dn"])
    return list(found.values())
