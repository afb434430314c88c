#include "sequent/lowered/blur.h"

enum { LARGEST_SHAPE = 200, MOST_PLACES = 64 };

static uint32_t arity_of(const Type *atom) {
    return atom->features ? atom->features->arity : 0;
}

bool have_one_shape(const Type *a, const Type *b) {
    if (a == b || !a || !b)
        return a == b;
    return a->size <= LARGEST_SHAPE && a->kind == b->kind && a->index == b->index &&
           a->atom == b->atom && a->name == b->name && arity_of(a) == arity_of(b) &&
           arity_of(a) <= MOST_PLACES && have_one_shape(a->left, b->left) &&
           have_one_shape(a->right, b->right);
}

static uint64_t differing_places(const Type *a, const Type *b) {
    uint64_t places = 0;
    for (uint32_t i = 0; i < arity_of(a); i++)
        places |= (uint64_t)(a->features->arguments[i] != b->features->arguments[i]) << i;
    return places;
}

bool share_feature(const Type *a, const Type *b) {
    for (uint32_t i = 0; i < arity_of(a) && i < arity_of(b); i++)
        if (a->features->arguments[i] == b->features->arguments[i])
            return true;
    return false;
}

static uint32_t number_of(const Blur *blur, const Atom *atom) {
    uint32_t n = 0;
    while (n < blur->count && blur->atoms[n].atom != atom)
        n++;
    return n;
}

static uint64_t places_of(const Blur *blur, const Atom *atom) {
    const uint32_t n = number_of(blur, atom);
    return n < blur->count ? blur->atoms[n].places : 0;
}

void blur_differences(Blur *blur, const Type *a, const Type *b) {
    if (a == b)
        return;
    blur_differences(blur, a->left, b->left);
    blur_differences(blur, a->right, b->right);
    const uint32_t n = number_of(blur, a->atom);
    if (!a->atom || n == MOST_BLURRED_ATOMS)
        return;
    blur->count += n == blur->count;
    blur->atoms[n].atom = a->atom;
    blur->atoms[n].places |= differing_places(a, b);
}

static bool differ_only_in_blur(const Blur *blur, const Type *a, const Type *b) {
    return a == b || (!(differing_places(a, b) & ~places_of(blur, a->atom)) &&
                      differ_only_in_blur(blur, a->left, b->left) &&
                      differ_only_in_blur(blur, a->right, b->right));
}

bool blurs_alike(const Blur *blur, const Type *a, const Type *b) {
    return a == b || (blur->count > 0 && have_one_shape(a, b) && differ_only_in_blur(blur, a, b));
}

const Feature *blurred_features(Store *store, const Blur *blur, const Type *atom) {
    const uint64_t places = places_of(blur, atom->atom);
    if (!places || !atom->features)
        return atom->features;
    const uint32_t arity = arity_of(atom);
    const Feature **const arguments =
        COPY_ARRAY(store->arena, const Feature *, atom->features->arguments, arity);
    const Feature *const any = feature_functor(store, atom->atom->name, NULL, 0);
    for (uint32_t i = 0; i < arity && i < MOST_PLACES; i++)
        arguments[i] = places >> i & 1 ? any : arguments[i];
    return feature_functor(store, NULL, arguments, arity);
}
