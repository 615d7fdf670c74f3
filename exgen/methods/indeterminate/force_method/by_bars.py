"""A truss with one redundant: its bar forces under the loads and under a unit redundant, and one table of both."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exgen.derivation.expressions import ONE, ZERO, Expr, Given, Term, total
from exgen.derivation.measures import A_FORCE, A_LENGTH, TENSION, Amount, Measure, Numbers
from exgen.derivation.tags import Role, Source
from exgen.derivation.values import Value
from exgen.derivation.wording import Sentence
from exgen.figures.teaching.sketch import Size
from exgen.mechanics.loads import JointLoad
from exgen.mechanics.model import Member, Structure, is_rigid
from exgen.mechanics.quantities import REACTIONS
from exgen.mechanics.units import FORCE, LENGTH, STIFFNESSES, Dimension
from exgen.methods.deflections.energy.rigidity import Rigidity
from exgen.methods.deflections.energy.states import require_reactions, work_out
from exgen.methods.deflections.energy.unit_loads import unit_for_redundant
from exgen.methods.deflections.energy.virtual_work import with_stiffness
from exgen.methods.deflections.free_strains import find_growth, grows, growth_source
from exgen.methods.indeterminate.force_method import wording
from exgen.methods.indeterminate.force_method.compatibility import Movements
from exgen.methods.indeterminate.force_method.give_pictures import cut_row
from exgen.methods.indeterminate.force_method.primary import (
    Release,
    flexibility_measure,
    flexibility_symbol,
    primary_structure,
    without_cut_bars,
)
from exgen.methods.statics.loading import Case, Loading
from exgen.methods.statics.reactions import find_reactions
from exgen.methods.statics.wording import CHECK
from exgen.methods.trusses.bar_forces import joint_sketch
from exgen.methods.trusses.bars import Bars
from exgen.methods.trusses.checks import can_fail
from exgen.methods.trusses.order import joint_order
from exgen.methods.trusses.results import nature_of, truss_with_forces

# The equations of equilibrium of a whole plane structure.
_EQUATIONS = 3
# The check's table runs across the page, unless it has more bars than this.
_MOST_COLUMNS = 7


def suits_bar_table(structure: Structure, releases: Sequence[Release]) -> bool:
    """A truss of elastic bars on supports that do not move, with a bar or a level or upright reaction as redundant."""
    if len(releases) > 1 or releases[0].redundant.name not in ("N", "Rx", "Ry"):
        return False
    are_elastic_bars = all(member.is_bar and not is_rigid(member.EA) for member in structure.members)
    return are_elastic_bars and not any(each.has_spring or each.settles for each in structure.supports.values())


class BarTable:
    """For each bar, it keeps N′ under the loads, n under the unit redundant, and any free change e."""

    def __init__(self, actual: Loading, release: Release) -> None:
        self._actual = actual
        self._working = actual.working
        self._structure = actual.structure
        self._release = release
        self._rigidity = Rigidity(actual.structure)
        self._under_loads: Mapping[str, Expr] = {}
        self._per_unit: Mapping[str, Expr] = {}
        self._free_lengths: Mapping[Member, Value] = {}

    def find_movements(self) -> Movements:
        """The steps up to the equation of compatibility."""
        release = self._release
        if self._structure.loads:
            self._find_forces_under_loads()
        self._find_forces_per_unit()
        self._find_free_lengths()
        self._working.step(release.title, self._meaning_of_movements())
        symbol = flexibility_symbol(release, release)
        if release.cut_bar:
            self._working.draw(lambda: cut_row(release, symbol))
        self._working.display(wording.BAR_THEOREMS(**self._theorems()))
        load_sum, unit_sum = self._tabulate_products()
        movement = self._find_movement(load_sum)
        flexibility = self._over_stiffness(symbol, unit_sum, flexibility_measure(release, release))
        return Movements({release: movement}, {(release, release): flexibility})

    def _find_forces_under_loads(self) -> None:
        release = self._release
        primary = without_cut_bars(primary_structure(self._structure, [release]), [release])
        loaded = Loading(self._working, replace(primary, strains=()), self._actual.geometry, Case(tag="'"))
        opening = wording.CUT_BAR_IS_IDLE(member=release.cut_bar) if release.cut_bar else wording.WITHOUT_REDUNDANT
        self._working.step(wording.LOADED_STATE, opening, wording.PRIMED_FORCES)
        forces = work_out(loaded, []).bars
        self._under_loads = {bar.name: forces.get(bar.name, ZERO) for bar in self._structure.members}

    def _find_forces_per_unit(self) -> None:
        release = self._release
        working = self._working
        base = replace(self._actual, structure=primary_structure(self._structure, [release]))
        unit = unit_for_redundant(base, release.redundant, [release.redundant], "")
        working.step(wording.UNIT_STATE)
        if not release.cut_bar:
            working.say(wording.UNIT_REACTION_ON_TRUSS(redundant=release.unknown))
        else:
            working.say(wording.UNIT_TENSION(member=release.cut_bar))
        if release.cut_bar and len(unit.restraints) == _EQUATIONS:
            working.say(wording.PAIR_BALANCES)
            unit.reactions.update(dict.fromkeys(unit.restraints, ZERO))
        self._per_unit = work_out(unit, []).bars

    def _find_free_lengths(self) -> None:
        growing = [bar for bar in self._structure.members if grows(self._structure, bar)]
        if growing:
            self._working.step(wording.FREE_LENGTHS, wording.PRIMARY_MOVES_FREELY)
        self._free_lengths = {bar: find_growth(self._working, bar, self._length(bar)) for bar in growing}

    def _meaning_of_movements(self) -> Sentence:
        release = self._release
        sentence = wording.OVERLAP_MEANS if release.cut_bar else wording.BAR_MOVEMENT_MEANS
        flexibility = flexibility_symbol(release, release)
        return sentence(movement=release.symbol, flexibility=flexibility, redundant=release.unknown)

    def _theorems(self) -> dict[str, str]:
        sums = []
        if self._under_loads:
            sums.append(r"\sum \frac{n\,N'L}{EA}")
        if self._free_lengths:
            sums.append(r"\sum n\,e")
        flexibility = flexibility_symbol(self._release, self._release)
        return {"movement": self._release.symbol, "sums": " + ".join(sums) or "0", "flexibility": flexibility}

    def _tabulate_products(self) -> tuple[Value | None, Value]:
        """Gives the sums of nN′L and of n²L. Where EA is a symbol, they leave it out."""
        bars = self._structure.members
        columns: list[tuple[Sentence, Sequence[object], object]] = [
            (wording.BAR, [bar.name for bar in bars], wording.SUM),
            (self._heading("L", LENGTH), [self._length(bar) for bar in bars], ""),
        ]
        multiples = [self._rigidity.multiple(bar, "N") for bar in bars]
        divisor = self._divisor
        if divisor:
            is_symbol = self._rigidity.symbol("N") is not None
            columns.append((wording.MULTIPLE_OF_EA if is_symbol else self._heading("EA", FORCE), multiples, ""))
        if self._under_loads:
            columns.append((self._heading("N'", FORCE), [self._under_loads[bar.name] for bar in bars], ""))
        columns.append((wording.SYMBOL(symbol="n"), [self._per_unit[bar.name] for bar in bars], ""))
        load_sum = None
        if self._under_loads:
            products = {bar: self._per_unit[bar.name] * self._under_loads[bar.name] for bar in bars}
            cells, load_sum = self._column(products, LENGTH)
            columns.append((self._heading(rf"n\,N'L{divisor}", load_sum.measure.dimension), cells, load_sum))
        squares = {bar: self._per_unit[bar.name] ** 2 for bar in bars}
        cells, unit_sum = self._column(squares, LENGTH.times(FORCE, -1))
        columns.append((self._heading(f"n^{{2}}L{divisor}", unit_sum.measure.dimension), cells, unit_sum))
        rows = zip(*([*cells, foot] for _, cells, foot in columns), strict=True)
        self._working.table([heading for heading, _, _ in columns], list(rows))
        return load_sum, unit_sum

    @property
    def _divisor(self) -> str:
        """What the heading of a product ends with, where the bars differ in stiffness."""
        if all(self._rigidity.multiple(bar, "N") is ONE for bar in self._structure.members):
            return ""
        return "/EA" if self._rigidity.symbol("N") is None else "/k"

    def _column(self, products: Mapping[Member, Expr], dimension: Dimension) -> tuple[list[Value], Value]:
        """Each product times L/EA, and their sum. `dimension` is that of the sum with EA put in."""
        if self._rigidity.symbol("N"):
            dimension = dimension.times(STIFFNESSES["EA"])
        cells = [Value("", self._times_length(product, bar), Measure(dimension)) for bar, product in products.items()]
        sources = [Source(bar, wording.THE_BAR(bar=bar.name)) for bar in products]
        return cells, Value("", total(map(Term, cells, sources)), Measure(dimension))

    def _times_length(self, product: Expr, bar: Member) -> Expr:
        return product * self._length(bar) / self._rigidity.multiple(bar, "N")

    def _length(self, bar: Member) -> Expr:
        return self._actual.geometry.line(bar).length

    def _heading(self, symbol: str, dimension: Dimension) -> Sentence:
        name = wording.SYMBOL(symbol=symbol)
        if self._structure.is_symbolic:
            return name
        return wording.WITH_UNIT(name=name, unit=self._structure.units.unit(dimension).label)

    def _over_stiffness(self, symbol: str, column_sum: Value, measure: Measure) -> Value:
        stiffness = self._rigidity.symbol("N")
        value = self._working.find(symbol, column_sum / (stiffness or ONE), measure.over(stiffness))
        return with_stiffness(self._working, value)

    def _find_movement(self, load_sum: Value | None) -> Value:
        release = self._release
        if not self._free_lengths:
            return self._over_stiffness(release.symbol, load_sum or Value("", ZERO), release.measure)
        self._explain_free_terms()
        terms = self._free_terms()
        if load_sum:
            stretching = load_sum / self._stated_stiffness()
            terms.insert(0, Term(stretching, Source("loads", wording.THE_LOADS)))
        return self._working.find(release.symbol, total(terms), release.measure)

    def _explain_free_terms(self) -> None:
        """The line that follows has their signs multiplied out."""
        for bar, change in self._free_lengths.items():
            per_unit = self._per_unit[bar.name]
            product = float(per_unit.number * change.number)
            if product:
                sign = wording.POSITIVE if product > 0 else wording.NEGATIVE
                sizes = {"per_unit": Numbers(Value("", per_unit)), "change": Amount(change, A_LENGTH)}
                self._working.say(wording.FREE_TERM(bar=bar.name, sign=sign, **sizes))

    def _stated_stiffness(self) -> Expr:
        """What a column's sum has still to be divided by."""
        if not self._rigidity.symbol("N"):
            return ONE
        return Given(self._rigidity.size("N"), Role.STIFFNESS, "EA")

    def _free_terms(self) -> list[Expr]:
        terms: list[Expr] = []
        for bar, change in self._free_lengths.items():
            per_unit = Value(f"n_{{{bar.name}}}", self._per_unit[bar.name])
            terms.append(Term(per_unit * change, growth_source(self._structure, bar)))
        return terms

    def find_real_forces(self) -> None:
        """A step that adds the two states, once the redundant is known. Then the reactions, if any is asked."""
        actual = self._actual
        working = self._working
        release = self._release
        forces: dict[str, Expr] = {}
        rows = []
        for bar, per_unit in self._per_unit.items():
            from_redundant = Term(per_unit * release.unknown, Source(release.redundant, release.words))
            both = self._under_loads.get(bar, ZERO) + from_redundant
            if bar == release.cut_bar:
                forces[bar] = release.unknown.value
            else:
                forces[bar] = Value(f"N_{{{bar}}}", both, A_FORCE.sensed(TENSION))
                rows.append([bar, per_unit, Numbers(both), forces[bar], nature_of(forces[bar].number)])
        redundant = release.unknown
        formula = (wording.WITH_LOADS if self._under_loads else wording.WITHOUT_LOADS)(redundant=redundant)
        how = wording.BARS_SUPERPOSED(formula=formula, redundant=redundant, size=Amount(redundant.value, A_FORCE))
        working.step(wording.BAR_FORCES, how)
        header = [
            wording.BAR,
            wording.SYMBOL(symbol="n"),
            wording.SUPERPOSED,
            self._heading("N", FORCE),
            wording.NATURE,
        ]
        working.table(header, rows)
        for quantity in working.open("N"):
            working.answer(quantity, forces[quantity.member])
        is_held_simply = len(actual.restraints) - release.is_reaction == _EQUATIONS
        if working.open(*REACTIONS) and is_held_simply:
            find_reactions(actual, wording.OTHER_REACTIONS)
        actual.tensions = forces
        if working.open(*REACTIONS):
            require_reactions(actual, wording.OTHER_REACTIONS)

    def check(self) -> None:
        """Compatibility tests the redundant, and the balance of a joint tests the two states."""
        working = self._working
        forces = self._actual.tensions
        bars = Bars(self._actual)
        bars.sizes.update(forces)
        working.draw(lambda: replace(truss_with_forces(bars, forces), size=Size.LARGE))
        working.step(CHECK, wording.BARS_MUST_FIT, is_numbered=False)
        stressed = [bar for bar in self._structure.members if self._per_unit[bar.name].number]
        if not any(forces[bar.name].number for bar in stressed):
            working.say(wording.NOTHING_TO_FIT)
        elif self._free_lengths:
            working.say(wording.STRETCH_UNDOES)
            work = self._tabulate_real_products(stressed)
            working.check(wording.IN_ALL, work / self._stated_stiffness() + total(self._free_terms()))
        else:
            working.say(wording.NO_NET_STRETCH)
            work = self._tabulate_real_products(stressed)
            working.check(wording.SUM_OF_PRODUCTS, work.expression)
        self._check_joint(bars)

    def _tabulate_real_products(self, stressed: Sequence[Member]) -> Value:
        """Gives the sum of nNL, which is over each bar's own stiffness where those differ."""
        forces = self._actual.tensions
        cells, work = self._column({bar: self._per_unit[bar.name] * forces[bar.name] for bar in stressed}, LENGTH)
        rows: list[list[object]] = [
            [wording.BAR, *(bar.name for bar in stressed)],
            [wording.SYMBOL(symbol="n"), *(self._per_unit[bar.name] for bar in stressed)],
            [self._heading("N", FORCE), *(forces[bar.name].number for bar in stressed)],
            [self._heading("L", LENGTH), *map(self._length, stressed)],
            [self._heading(rf"n\,NL{self._divisor}", work.measure.dimension), *cells],
        ]
        if self._free_lengths:
            for row, foot in zip(rows, [wording.SUM, "", "", "", work], strict=True):
                row.append(foot)
        if len(stressed) > _MOST_COLUMNS:
            rows = [list(column) for column in zip(*rows, strict=True)]
        self._working.table(rows[0], rows[1:])
        return work

    def _check_joint(self, bars: Bars) -> None:
        """At a free joint, and if possible a loaded one, or else one that the working has not visited."""
        structure = self._structure
        known = [self._release.cut_bar] if self._release.cut_bar else []
        visited = [visit.joint for visit in joint_order(structure, known, list(bars.sizes))]
        free = [joint for joint in structure.joints if joint not in structure.supports]
        if not free:
            return
        loaded = [load.joint for load in structure.loads if isinstance(load, JointLoad)]
        joint = min(free, key=lambda each: (each not in loaded, each in visited))
        self._working.draw(lambda: joint_sketch(bars, joint))
        self._working.say(wording.JOINT_MUST_BALANCE(joint=joint))
        for relation in filter(can_fail, bars.joint_relations(joint)):
            self._working.check(relation.label, relation.left)
