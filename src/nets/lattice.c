#include "nets/lattice.h"

/* Boundary 0 lies before the goal, and boundary i + 1 before word i. */
static Span boundaries_of(const NetTree *tree) {
    if (!tree->assignment)
        return (Span){0, 1};
    const Span span = tree->assignment->spans[0];
    return (Span){span.from + 1, span.to + 1};
}

static void unfold_all(Net *frame, Arena *arena, const Problem *problem) {
    frame->problem = problem;
    net_add_tree(frame, arena, problem->goal, NULL);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        net_add_tree(frame, arena, problem->assignments[i].type, &problem->assignments[i]);
}

/* Each boundary is followed by the inner points of the trees that start at it. Returns the point of
 * each boundary. */
static const uint32_t *number_points(Lattice *lattice, Arena *arena, uint32_t boundaries) {
    const Net *const frame = &lattice->frame;
    uint32_t *const boundary_points = RAW_ARRAY(arena, uint32_t, boundaries);
    uint32_t *firsts = RAW_ARRAY(arena, uint32_t, frame->trees.count);
    uint32_t *const identity = RAW_ARRAY(arena, uint32_t, frame->literals.count);
    uint32_t count = 0;
    for (uint32_t boundary = 0, tree = 0; boundary < boundaries; boundary++) {
        const uint32_t start = boundary_points[boundary] = count++;
        lattice->points[start] = (Point){NO_INDEX, 0, firsts};
        for (; tree < frame->trees.count; tree++) {
            if (boundaries_of(&frame->trees.items[tree]).from != boundary)
                break;
            const NetNode *const root = net_root(frame, tree);
            *firsts++ = root->first;
            lattice->points[start].leaving_count++;
            lattice->steps[root->first].from = start;
            for (uint32_t literal = root->first + 1; literal <= root->last; literal++) {
                identity[literal] = literal;
                lattice->steps[literal - 1].to = lattice->steps[literal].from = count;
                lattice->points[count++] = (Point){tree, 1, &identity[literal]};
            }
        }
    }
    lattice->last_point = count - 1;
    return boundary_points;
}

Lattice *lattice_of(Arena *arena, const Problem *problem) {
    Lattice *const lattice = NEW(arena, Lattice);
    Net *const frame = &lattice->frame;
    unfold_all(frame, arena, problem);
    const uint32_t boundaries = problem->word_count + 2;
    lattice->points = RAW_ARRAY(arena, Point, frame->literals.count + boundaries);
    lattice->steps = RAW_ARRAY(arena, Step, frame->literals.count);
    const uint32_t *const boundary_points = number_points(lattice, arena, boundaries);
    for (uint32_t tree = 0; tree < frame->trees.count; tree++)
        lattice->steps[net_root(frame, tree)->last].to =
            boundary_points[boundaries_of(&frame->trees.items[tree]).to];
    return lattice;
}
