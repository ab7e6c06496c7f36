// How atoms look.

const OWN_COLOURS = { H: 0xf2f2f2, C: 0x70767f, N: 0x4468e0, O: 0xe5392f };
const GHOST_COLOUR = 0xd9d2e9, NEGATIVE_COLOUR = 0xd6382f, NEUTRAL_COLOUR = 0xf0f0f0, POSITIVE_COLOUR = 0x2b62c9;

const ballRadius = atom => atom.ghost ? 0.1 : 0.1 + 0.16 * atom.radius;

/** About how far, in bohr, the surfaces of its valence orbitals go. */
const valenceReach = atom => 1.6 + 2.2 * atom.radius;

const elementColour = atom => atom.ghost ? GHOST_COLOUR : OWN_COLOURS[atom.symbol] ?? $3Dmol.elementColors.Jmol[atom.symbol] ?? 0xd978a8;

/** The colour of an atom of a neighbouring cell. */
const paled = colour => blend(colour, 0xffffff, 0.45);

function blend(from, to, share) {
  const channel = shift => Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** From red at -1 over white to blue at +1. */
function scaleColour(value) {
  return blend(NEUTRAL_COLOUR, value < 0 ? NEGATIVE_COLOUR : POSITIVE_COLOUR, Math.min(1, Math.abs(value)));
}
