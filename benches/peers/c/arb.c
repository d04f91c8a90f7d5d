/* Loops over Arb. */
#if __has_include(<flint/arb.h>)
#include <flint/arb.h>
#else
#include <arb.h>
#endif

#include <stdbool.h>
#include <string.h>

#include "column.h"

/* `len` balls from `limbs` doubles each, with radii of `radius` times their size. */
arb_ptr peer_arb_new(const double *x, size_t limbs, size_t len, double radius) {
    arb_ptr balls = _arb_vec_init(len);
    arf_t limb;
    arf_init(limb);
    for (size_t i = 0; i < len; i++) {
        for (size_t k = 0; k < limbs; k++) {
            arf_set_d(limb, x[i * limbs + k]);
            arf_add(arb_midref(balls + i), arb_midref(balls + i), limb, ARF_PREC_EXACT, ARF_RND_NEAR);
        }
        if (radius > 0) mag_set_d(arb_radref(balls + i), radius * x[i * limbs]);
    }
    arf_clear(limb);
    return balls;
}

void peer_arb_free(arb_ptr balls, size_t len) { _arb_vec_clear(balls, len); }

double peer_arb_first(arb_srcptr balls) { return arf_get_d(arb_midref(balls), ARF_RND_NEAR); }

void peer_arb_run(int column, size_t bits, int rigorous, arb_srcptr a, arb_srcptr b, arb_ptr out,
                  size_t len) {
    switch (column) {
    case ADD: EACH(arb_add(out + i, a + i, b + i, bits));
    case MUL: EACH(arb_mul(out + i, a + i, b + i, bits));
    case DIV: EACH(arb_div(out + i, a + i, b + i, bits));
    case SQRT: EACH(arb_sqrt(out + i, a + i, bits));
    case EXP: EACH(arb_exp(out + i, a + i, bits));
    case LN: EACH(arb_log(out + i, a + i, bits));
    case SIN: EACH(arb_sin(out + i, a + i, bits));
    case ATAN: EACH(arb_atan(out + i, a + i, bits));
    case DOT: (rigorous ? arb_dot : arb_approx_dot)(out, NULL, 0, a, 1, b, 1, len, bits);
    }
}

/* The midpoint of one operation, by the name of Rust's method, for src/single.rs. */
bool peer_arb_single(const char *op, size_t limbs, const double *x, const double *y, double *out) {
    arb_ptr a = peer_arb_new(x, limbs, 1, 0), b = peer_arb_new(y, limbs, 1, 0);
    slong bits = 53 * limbs;
    bool known = true;
    if (!strcmp(op, "add")) arb_add(a, a, b, bits);
    else if (!strcmp(op, "div")) arb_div(a, a, b, bits);
    else if (!strcmp(op, "sqrt")) arb_sqrt(a, a, bits);
    else if (!strcmp(op, "exp")) arb_exp(a, a, bits);
    else if (!strcmp(op, "ln")) arb_log(a, a, bits);
    else if (!strcmp(op, "powf")) arb_pow(a, a, b, bits);
    else if (!strcmp(op, "sin")) arb_sin(a, a, bits);
    else if (!strcmp(op, "tanh")) arb_tanh(a, a, bits);
    else known = false;
    for (size_t k = 0; k < limbs; k++) {
        out[k] = peer_arb_first(a);
        arf_set_d(arb_midref(b), out[k]);
        arf_sub(arb_midref(a), arb_midref(a), arb_midref(b), ARF_PREC_EXACT, ARF_RND_NEAR);
    }
    peer_arb_free(a, 1);
    peer_arb_free(b, 1);
    return known;
}
