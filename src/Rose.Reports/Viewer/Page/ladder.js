// Which levels an orbital diagram shows, and at which heights.

/** In eV: a fragment's orbitals of one name that lie this close stand side by side. */
const SAME_LEVEL = 0.05;

const total = values => values.reduce((sum, value) => sum + value, 0);

function levelOf(orbitals, column) {
  return { orbitals, column, energy: EV_PER_HARTREE * total(orbitals.map(({ energy }) => energy)) / orbitals.length };
}

function sideLevels({ orbitals }, column) {
  const groups = [];
  for (const orbital of orbitals.toSorted((a, b) => a.energy - b.energy)) {
    const isHome = ([first]) => first.label === orbital.label && EV_PER_HARTREE * (orbital.energy - first.energy) < SAME_LEVEL;
    (groups.find(isHome) ?? groups[groups.push([]) - 1]).push(orbital);
  }
  return groups.map(group => levelOf(group, column));
}

/** The molecule's levels, lowest first, each with its links to the sides' and each side's share. A link is the level's mean weight. */
function linkedLevels({ spin, sides }, canonical) {
  const outer = sides.flatMap((side, i) => sideLevels(side, 2 * i));
  const own = canonical.filter(orbital => orbital.spin === spin && orbital.energy !== null);
  return [...new Set(own.map(({ level }) => level))].map(first => {
    const level = levelOf(own.filter(orbital => orbital.level === first), 1), numbers = level.orbitals.map(({ number }) => number);
    const weightOf = side => total(side.orbitals.flatMap(({ links }) => links)
      .filter(({ number }) => numbers.includes(number)).map(({ weight }) => weight)) / numbers.length;
    level.links = outer.map(side => ({ side, weight: weightOf(side) }));
    level.shares = [0, 2].map(column => total(level.links.filter(({ side }) => side.column === column).map(({ weight }) => weight)));
    return level;
  }).filter(({ shares }) => total(shares) > 0);
}

/** The two levels at the gap, and then those nearest to it or those that the two sides share most. */
function chosenLevels(levels, count, byMixing) {
  const highest = levels.findLastIndex(({ orbitals }) => !isEmpty(orbitals[0]));
  const steps = i => i <= highest ? highest - i : 1.5 * (i - highest - 1);
  const mixing = i => {
    const [left, right] = levels[i].shares, gap = Math.abs(levels[i].energy - levels[i > highest ? highest + 1 : highest].energy);

    // Diffuse orbitals mix the sides too, but say nothing of the bond.
    return Math.sqrt(left * right) * (left + right) ** 4 / (1 + gap / 8);
  };
  const rank = i => steps(i) === 0 ? -Infinity : byMixing ? -mixing(i) : steps(i);
  const best = [...levels.keys()].sort((i, j) => rank(i) - rank(j) || i - j).slice(0, count);
  return levels.filter((_, i) => best.includes(i));
}

/** A level's links from the least weight up. A side that reaches it only with several orbitals keeps the strongest of them. */
function shownLinks(level, least) {
  const strongest = column => Math.max(...level.links.filter(({ side }) => side.column === column).map(({ weight }) => weight));
  const isShown = ({ side: { column }, weight }) => weight >= least || (level.shares[column / 2] >= least && weight === strongest(column));
  return level.links.filter(isShown).map(link => ({ level, ...link }));
}

/**
 * Gives each level its rise above the lowest, on one scale for all columns. That is linear if the levels then have room. If not, it
 * is stretched where they crowd and shortened across wide gaps. Returns whether it is linear.
 */
function placeLevels(levels, height, room) {
  const WIDEST_GAP = 4;
  levels.sort((a, b) => a.energy - b.energy);
  const place = (perVolt, widest) => {
    const last = [];
    levels.forEach((level, i) => {
      const below = levels[i - 1], linear = below ? below.rise + perVolt * Math.min(widest, level.energy - below.energy) : 0;
      last[level.column] = level.rise = Math.max(linear, (last[level.column] ?? -Infinity) + room[level.column]);
    });
    return levels.at(-1).rise;
  };

  let [low, high] = [0, height / Math.max(1, levels.at(-1).energy - levels[0].energy)];
  if (place(high, Infinity) <= height + 1e-6) return true;
  high *= 4;
  for (let step = 0; step < 30; step++) {
    const middle = (low + high) / 2;
    [low, high] = place(middle, WIDEST_GAP) > height ? [low, middle] : [middle, high];
  }
  place(Math.max(low, 6), WIDEST_GAP);
  return false;
}

/** The rise of any energy between the lowest level's and the highest's. */
function riseAt(levels, energy) {
  const next = Math.max(1, levels.findIndex(level => level.energy >= energy)), [below, above] = [levels[next - 1], levels[next]];
  return below.rise + (above.rise - below.rise) * (energy - below.energy) / (above.energy - below.energy || 1);
}
