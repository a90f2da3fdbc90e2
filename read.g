# The implementations. Each folder uses only those before it.

ReadPackage("cgroups", "gap/bridge/errors.gi");
ReadPackage("cgroups", "gap/bridge/core.gi");
ReadPackage("cgroups", "gap/bridge/arguments.gi");
ReadPackage("cgroups", "gap/bridge/memory.gi");
ReadPackage("cgroups", "gap/bridge/kinds.gi");

ReadPackage("cgroups", "gap/numbers/arith.gi");
ReadPackage("cgroups", "gap/numbers/shapes.gi");
ReadPackage("cgroups", "gap/numbers/pairs.gi");
ReadPackage("cgroups", "gap/numbers/exponents.gi");
ReadPackage("cgroups", "gap/numbers/triples.gi");
ReadPackage("cgroups", "gap/numbers/orbits.gi");

ReadPackage("cgroups", "gap/pc/pcelements.gi");
ReadPackage("cgroups", "gap/pc/big.gi");
ReadPackage("cgroups", "gap/pc/printing.gi");
ReadPackage("cgroups", "gap/pc/induced.gi");
ReadPackage("cgroups", "gap/pc/collectors.gi");
ReadPackage("cgroups", "gap/pc/assembly.gi");
ReadPackage("cgroups", "gap/pc/pcgroups.gi");

ReadPackage("cgroups", "gap/frames/powers.gi");
ReadPackage("cgroups", "gap/frames/logarithms.gi");
ReadPackage("cgroups", "gap/frames/blackbox.gi");
ReadPackage("cgroups", "gap/frames/views.gi");
ReadPackage("cgroups", "gap/frames/matrices.gi");
ReadPackage("cgroups", "gap/frames/infinite.gi");
ReadPackage("cgroups", "gap/frames/frames.gi");
ReadPackage("cgroups", "gap/frames/framing.gi");
ReadPackage("cgroups", "gap/frames/search.gi");

ReadPackage("cgroups", "gap/presentations/words.gi");
ReadPackage("cgroups", "gap/presentations/towers.gi");
ReadPackage("cgroups", "gap/presentations/chains.gi");
ReadPackage("cgroups", "gap/presentations/consistency.gi");
ReadPackage("cgroups", "gap/presentations/tietze.gi");
ReadPackage("cgroups", "gap/presentations/cosettables.gi");
ReadPackage("cgroups", "gap/presentations/values.gi");
ReadPackage("cgroups", "gap/presentations/obstructions.gi");
ReadPackage("cgroups", "gap/presentations/enumeration.gi");
ReadPackage("cgroups", "gap/presentations/fpviews.gi");
ReadPackage("cgroups", "gap/presentations/pipeline.gi");

ReadPackage("cgroups", "gap/recognise/pcrelations.gi");
ReadPackage("cgroups", "gap/recognise/sizes.gi");
ReadPackage("cgroups", "gap/recognise/known.gi");
ReadPackage("cgroups", "gap/recognise/identify.gi");
ReadPackage("cgroups", "gap/recognise/places.gi");

ReadPackage("cgroups", "gap/construct/perms.gi");
ReadPackage("cgroups", "gap/construct/monomial.gi");
ReadPackage("cgroups", "gap/construct/newgroups.gi");
ReadPackage("cgroups", "gap/construct/construct.gi");

ReadPackage("cgroups", "gap/subgroups/members.gi");
ReadPackage("cgroups", "gap/subgroups/canonical.gi");
ReadPackage("cgroups", "gap/subgroups/relative.gi");
ReadPackage("cgroups", "gap/subgroups/lattice.gi");
ReadPackage("cgroups", "gap/subgroups/cosets.gi");
ReadPackage("cgroups", "gap/subgroups/doublecosets.gi");
ReadPackage("cgroups", "gap/subgroups/points.gi");
ReadPackage("cgroups", "gap/subgroups/choices.gi");
ReadPackage("cgroups", "gap/subgroups/pcgs.gi");

ReadPackage("cgroups", "gap/classes/conjugacy.gi");
ReadPackage("cgroups", "gap/classes/classes.gi");

ReadPackage("cgroups", "gap/invariants/invariants.gi");
ReadPackage("cgroups", "gap/invariants/names.gi");

ReadPackage("cgroups", "gap/maps/maps.gi");
ReadPackage("cgroups", "gap/maps/evaluation.gi");
ReadPackage("cgroups", "gap/maps/composition.gi");
ReadPackage("cgroups", "gap/maps/byimages.gi");
ReadPackage("cgroups", "gap/maps/isomorphisms.gi");
ReadPackage("cgroups", "gap/maps/quotients.gi");
ReadPackage("cgroups", "gap/maps/presented.gi");
ReadPackage("cgroups", "gap/maps/products.gi");

ReadPackage("cgroups", "gap/words/congruences.gi");
ReadPackage("cgroups", "gap/words/recipes.gi");
ReadPackage("cgroups", "gap/words/spellers.gi");
ReadPackage("cgroups", "gap/words/chosen.gi");

ReadPackage("cgroups", "gap/automorphisms/affine.gi");
ReadPackage("cgroups", "gap/automorphisms/echelons.gi");
ReadPackage("cgroups", "gap/automorphisms/spans.gi");
ReadPackage("cgroups", "gap/automorphisms/single.gi");
ReadPackage("cgroups", "gap/automorphisms/autgroups.gi");
ReadPackage("cgroups", "gap/automorphisms/structure.gi");
ReadPackage("cgroups", "gap/automorphisms/together.gi");
ReadPackage("cgroups", "gap/automorphisms/tuples.gi");
ReadPackage("cgroups", "gap/automorphisms/sets.gi");
ReadPackage("cgroups", "gap/automorphisms/actions.gi");
ReadPackage("cgroups", "gap/automorphisms/convert.gi");
ReadPackage("cgroups", "gap/automorphisms/outer.gi");
ReadPackage("cgroups", "gap/automorphisms/semidirect.gi");
ReadPackage("cgroups", "gap/automorphisms/coprime.gi");

ReadPackage("cgroups", "gap/homomorphisms/homomorphisms.gi");
ReadPackage("cgroups", "gap/homomorphisms/fox.gi");

ReadPackage("cgroups", "gap/characters/characters.gi");
ReadPackage("cgroups", "gap/characters/representations.gi");
ReadPackage("cgroups", "gap/characters/tables.gi");
ReadPackage("cgroups", "gap/characters/scalarproducts.gi");

ReadPackage("cgroups", "gap/library/sweeps.gi");
ReadPackage("cgroups", "gap/library/queries.gi");
ReadPackage("cgroups", "gap/library/criteria.gi");
ReadPackage("cgroups", "gap/library/cursors.gi");
ReadPackage("cgroups", "gap/library/library.gi");
ReadPackage("cgroups", "gap/library/smallgroups.gi");

ReadPackage("cgroups", "gap/metacyclic/workspaces.gi");
ReadPackage("cgroups", "gap/metacyclic/sifters.gi");
ReadPackage("cgroups", "gap/metacyclic/primary.gi");
ReadPackage("cgroups", "gap/metacyclic/finder.gi");
ReadPackage("cgroups", "gap/metacyclic/findings.gi");
ReadPackage("cgroups", "gap/metacyclic/models.gi");
ReadPackage("cgroups", "gap/metacyclic/cosetmodels.gi");
ReadPackage("cgroups", "gap/metacyclic/builders.gi");
ReadPackage("cgroups", "gap/metacyclic/matchings.gi");
ReadPackage("cgroups", "gap/metacyclic/questions.gi");
ReadPackage("cgroups", "gap/metacyclic/lists.gi");
