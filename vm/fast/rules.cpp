// The fusion rules. Each line is one group, with the C that the templates turn into it. In the
// comments x, y and z are variables in registers or constants, and e has been computed already.
//
// `call`, `return` and `jumpi` end a group. After `jump` it goes on at the target.

#include "vm/fast/rules.hpp"

#include <utility>

#include "vm/fast/group.hpp"

namespace rcma::fast {
namespace {

using enum Opcode;

constexpr Piece x = get(0);
constexpr Piece y = get(1);
constexpr Piece z = get(2);
constexpr Piece assign = put(0);
constexpr Piece index = apply(offset);
constexpr Piece fetch = on(load, 0, 0);
constexpr Piece write = on(store, 0, 1);
constexpr Piece keep = on(move, 0, 1);  // The value of an assignment to memory.
constexpr Piece test = on(jumpz, 0);
constexpr Piece go = on(jump);
constexpr Piece local = on(loadrc, 0);
constexpr Piece pass = any(move);

// Which rules an instruction gets. Each rule costs compile time, so rarer instructions get fewer.
enum class Family {
    step_engine,  // It gets none, and is always left to the step engine.
    as_move,      // The rules of `move` run it too.
    alone,        // It gets a group of its own, and is fused only where a rule names it.
    arithmetic,   // This and the rest get the rules of the function of that name below.
    conversion,
    floating_comparison,
    frequent_arithmetic,
    sum,
    comparison,
};

constexpr Family family_of(Opcode opcode) {
    // clang-format off
    switch (opcode) {
    case halt: case allocr: case release: case copy: case clear: case print:
    case host:
        return Family::step_engine;
    case loadc:
        return Family::as_move;
    case move: case load: case store: case loadrc: case neg: case logical_not:
    case sext: case zext: case leu: case jump: case jumpz: case jumpi:
    case saveloc: case restoreloc: case mark: case call: case ret: case alloc:
    case negf: case negd: case eqf: case neqf: case eqd: case neqd:
    case utof: case utod: case dtol: case dtou:
        return Family::alone;
    case bit_or: case bit_xor: case shl: case shr: case offset: case addl:
    case subl: case mull: case divl: case modl: case shll: case shrl:
    case divu: case modu: case shru: case addf: case subf: case mulf:
    case divf: case addd: case subd: case muld: case divd:
        return Family::arithmetic;
    case itof: case itod: case ftod: case dtof: case dtoi:
        return Family::conversion;
    case lef: case grf: case leqf: case geqf: case led: case grd:
    case leqd: case geqd:
        return Family::floating_comparison;
    case mul: case div: case mod: case bit_and:
        return Family::frequent_arithmetic;
    case add: case sub:
        return Family::sum;
    case le: case gr: case eq: case neq: case leq: case geq:
        return Family::comparison;
    }
    // clang-format on
    RCMA_UNREACHABLE("every opcode has a family");
}

struct Table {
    std::vector<Rule> rules;

    template <Piece... pieces>
    void rule() {
        static constexpr Piece list[] = {pieces...};
        rules.push_back({list, run_group<pieces...>});
    }

    template <Opcode opcode>
    void rules_of_family() {
        constexpr Family family = family_of(opcode);
        if constexpr (family == Family::alone) {
            rule<any(opcode)>();
        } else if constexpr (family == Family::arithmetic) {
            arithmetic<opcode>();
        } else if constexpr (family == Family::conversion) {
            conversion<opcode>();
        } else if constexpr (family == Family::floating_comparison) {
            floating_comparison<opcode>();
        } else if constexpr (family == Family::frequent_arithmetic) {
            frequent_arithmetic<opcode>();
        } else if constexpr (family == Family::sum) {
            sum<opcode>();
        } else if constexpr (family == Family::comparison) {
            comparison<opcode>();
        } else {
            static_assert(family == Family::step_engine || family == Family::as_move);
        }
    }

    template <std::size_t... numbers>
    void rules_of_all_families(std::index_sequence<numbers...> /*opcodes*/) {
        (rules_of_family<instruction_table[numbers].opcode>(), ...);
    }

    // clang-format off
    template <Opcode opcode>
    void arithmetic() {
        constexpr Piece op = apply(opcode);
        rule<any(opcode)>();
        rule<x, y, op>();                         // x + y
        rule<x, y, op, assign>();                 // v = x + y
        rule<x, y, z, apply(opcode, 1)>();        // x … (y + z)
        rule<y, op>();                            // e + y
        rule<y, op, assign>();                    // v = e + y
        rule<op, assign>();                       // v = e + e
    }

    template <Opcode opcode>
    void conversion() {
        rule<any(opcode)>();
        rule<x, on(opcode, 0, 0)>();              // (t) x
    }

    template <Opcode opcode>
    void floating_comparison() {
        rule<any(opcode)>();
        rule<y, apply(opcode), test>();           // if (e < y)
    }

    template <Opcode opcode>
    void frequent_arithmetic() {
        constexpr Piece op = apply(opcode);
        arithmetic<opcode>();
        rule<x, y, op, assign, go>();             // v = x + y; }
        rule<x, y, op, y, apply(add)>();          // x * y + z
        rule<x, y, op, y, apply(eq), test>();     // if (x % y == z)
        rule<x, y, op, test>();                   // if (x & y)
        rule<apply(opcode, 1), write, keep>();    // *e = e + e
        rule<z, apply(opcode, 1), write, keep>(); // *e = e + z
        rule<op, assign, any(ret)>();             // return e + e
        rule<y, op, assign, any(ret)>();          // return e + y
        rule<any(restoreloc), y, op, assign>();   // v = e + f(…)
    }

    template <Opcode opcode>
    void sum() {
        constexpr Piece op = apply(opcode);
        constexpr Piece inner = apply(opcode, 1);
        frequent_arithmetic<opcode>();
        rule<x, y, z, inner, index>();                                                // &x[y + z]
        rule<x, y, z, inner, index, fetch>();                                         // x[y + z]
        rule<x, y, z, inner, index, y, write, keep>();                                // x[y + z] = v
        rule<y, z, inner, index, fetch>();                                            // e[y + z]
        rule<z, inner, index, fetch>();                                               // e[e + z]
        rule<z, inner, index, y, write, keep>();                                      // e[e + z] = v
        rule<x, y, z, apply(offset, 1), on(load, 1, 1), op, assign>();                // v = x + y[z]
        rule<on(load, 2, 0), on(opcode, 1, 2, 1), write, keep>();                     // *e += e
        rule<on(load, 1, 0), z, on(opcode, 2, 1, 2), on(store, 0, 2), keep>();        // (*e)++
        rule<x, on(load, 1, 0), z, on(opcode, 2, 1, 2), on(store, 0, 2), keep>();     // (*x)++
        rule<x, y, z, inner, put(1), any(saveloc), any(mark), any(call)>();           // f(y + z)
        rule<any(restoreloc), y, op, assign, any(ret)>();                             // return e + f(…)
    }

    template <Opcode opcode>
    void increment() {
        rule<x, y, on(opcode, 1, 0, 1), put(1)>();                                    // x++
        rule<x, y, on(opcode, 1, 0, 1), put(1), go>();                                // x++; }
    }

    template <Opcode opcode>
    void comparison() {
        constexpr Piece op = apply(opcode);
        rule<any(opcode)>();
        rule<x, y, op>();
        rule<op, test>();                                                             // if (e < e)
        rule<y, op, test>();                                                          // if (e < y)
        rule<x, y, op, test>();                                                       // if (x < y)
        rule<x, y, op, test, x, test>();                                              // if (… && x < y)
        rule<go, x, y, op, test>();                                                   // } while (x < y)
        rule<pass, x, y, op, test>();                                                 // f(x) { if (x < y)
        rule<x, y, apply(mul), y, op, test>();                                        // if (x * y < z)
        rule<x, y, on(add, 1, 0, 1), put(1), go, x, y, op, test>();                   // for (; x < y; x++)
        rule<x, y, on(sub, 1, 0, 1), put(1), go, x, y, op, test>();                   // for (; x > y; x--)
        rule<x, y, apply(add), assign, go, x, y, op, test>();                         // for (; x < y; x += z)
        rule<fetch, y, op, test>();                                                   // if (*e < y)
        rule<x, y, on(load, 1, 1), op, test>();                                       // if (x < *y)
        rule<y, index, fetch, y, op, test>();                                         // if (e[y] < z)
        rule<x, y, index, fetch, y, op, test>();                                      // if (x[y] < z)
        rule<x, y, z, apply(offset, 1), on(load, 1, 1), op, test>();                  // if (x < y[z])
        rule<y, z, apply(offset, 1), on(load, 1, 1), op, test>();                     // if (e < y[z])
        rule<on(sext, 0, 0), y, op, test>();                                          // if (c < 'a')
    }

    void memory() {
        rule<x, fetch>();                                                             // a global, *x
        rule<x, fetch, assign>();
        rule<x, fetch, y, index, fetch>();                                            // (*x)[y]
        rule<local, fetch>();                                                         // a variable in the frame
        rule<local, y, index>();
        rule<local, y, index, fetch>();
        rule<index, fetch>();                                                         // e[e]
        rule<index, fetch, assign>();
        rule<y, index, fetch>();                                                      // e[y], e->m
        rule<y, index, fetch, assign>();
        rule<x, y, index, fetch>();                                                   // x[y], x->m
        rule<x, y, index, fetch, assign>();
        rule<x, y, index, fetch, assign, go>();                                       // p = p->next; }
        rule<x, y, index, fetch, test>();
        rule<x, y, index, fetch, on(sext, 0, 0)>();                                   // a character
        rule<x, y, z, apply(mull, 1), index>();                                       // a row, or one of many structs
        rule<x, y, z, apply(mull, 1), index, y, index>();
        rule<x, y, z, apply(mull, 1), index, y, index, fetch>();                      // x[y][z], x[y].m
        rule<z, apply(mull, 1), index>();
        rule<z, apply(mull, 1), index, y, index, fetch>();                            // e[z][y], e[z].m
        rule<x, y, index, y, z, apply(offset, 1), on(load, 1, 1)>();                  // x->m += v->n
        rule<write, keep>();                                                          // *e = e
        rule<y, write, keep>();                                                       // *e = y
        rule<x, y, write, keep>();
        rule<index, y, write, keep>();
        rule<y, index, y, write, keep>();
        rule<x, y, index, y, write, keep>();                                          // x[y] = z
        rule<y, z, apply(offset, 1), on(load, 1, 1), write, keep>();                  // *e = y[z]
        rule<x, y, index, y, z, apply(offset, 1), on(load, 1, 1), write, keep>();     // x[y] = v[w]
    }

    void control() {
        rule<x, y>();
        rule<x, assign>();                                                            // v = x
        rule<x, assign, x, assign>();
        rule<x, assign, go>();                                                        // v = x; break
        rule<x, test>();                                                              // if (x)
        rule<go, x, test>();
        rule<on(logical_not, 0, 0), test>();
        rule<x, on(logical_not, 0, 0), test>();                                       // if (!x)
        rule<y, on(le, 2, 0, 1), on(jumpz, 2)>();                                     // a sparse switch
        rule<y, on(neq, 2, 0, 1), on(jumpz, 2)>();
        rule<x, any(jumpi)>();                                                        // default:
        rule<y, on(geq, 2, 0, 1), on(jumpz, 2), apply(sub), y, on(geq, 2, 0, 1), taken_branch(2), on(jumpi, 0)>();     // check
        rule<x, y, on(geq, 2, 0, 1), on(jumpz, 2), apply(sub), y, on(geq, 2, 0, 1), taken_branch(2), on(jumpi, 0)>();
    }

    void calls() {
        constexpr Piece save = any(saveloc);
        constexpr Piece open = any(mark);
        constexpr Piece enter = any(call);
        rule<save, open, enter>();
        rule<pass, save, open, enter>();                                              // f(e)
        rule<pass, pass, save, open, enter>();                                        // f(e, e)
        rule<pass, pass, pass, save, open, enter>();
        rule<pass, pass, pass, pass, save, open, enter>();
        rule<x, y, put(1), save, open, enter>();                                      // f(y)
        rule<x, y, z, put(1), put(2), save, open, enter>();                           // f(y, z)
        rule<pass, pass>();                                                           // parameters
        rule<pass, pass, pass>();
        rule<any(restoreloc), pass>();
        rule<any(restoreloc), x, assign>();                                           // v = f(…)
        rule<any(restoreloc), x, assign, any(ret)>();                                 // return f(…)
        rule<pass, any(ret)>();                                                       // return e
        rule<x, assign, any(ret)>();                                                  // return x
    }

    Table() {
        rules_of_all_families(std::make_index_sequence<opcode_count>());
        increment<add>(); increment<sub>(); increment<addl>(); increment<offset>();
        memory();
        control();
        calls();
    }
    // clang-format on
};

}  // namespace

const std::vector<Rule>& rules() {
    static const Table table;
    return table.rules;
}

}  // namespace rcma::fast
