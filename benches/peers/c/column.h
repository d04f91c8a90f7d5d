/* In the order of `Column` in src/lib.rs. */
enum column { ADD, MUL, DIV, SQRT, DOT, EXP, LN, SIN, ATAN };

#define EACH(statement) for (size_t i = 0; i < len; i++) { statement; } break
