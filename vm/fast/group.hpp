// What each piece does. The C++ compiler strings a rule's pieces together into one function.
//
// A piece that cannot simply happen stops the group before it changes anything. The step engine then
// runs that instruction, so only one place knows what a fault is.
//
// Read Group::run as a loop over the pieces that is unrolled while compiling: it does the first piece, and
// calls itself for the rest. All that is known by then is a template argument, so each `if constexpr` leaves
// only one branch. Every function is forced inline, and so the Group itself is never built: its members
// become the host's registers.
#pragma once

#include <initializer_list>

#include "vm/arithmetic.hpp"
#include "vm/fast/entry.hpp"
#include "vm/fast/pieces.hpp"

namespace rcma::fast {

// One bit for each slot whose value the group holds and has yet to write back.
using Held = unsigned;

struct Group {
    const Entry* ip;
    Context& context;
    Fuel fuel;
    Cell* store;
    Cell sp;
    Cell fp;
    Cell* slots = nullptr;  // The machine's register for slot 0.
    Cell values[slot_count] = {};

    // No piece is left, so the next group takes over.
    template <Held held>
    [[gnu::always_inline]] void run() {
        write_back<held>();
        dispatch(ip, context, fuel, store, sp, fp);
    }

    template <Held held, Piece piece, Piece... rest>
    [[gnu::always_inline]] void run() {
        if constexpr (piece.kind == Piece::Kind::plain && held != 0) {
            // A plain piece may name any register, so all of them must be up to date.
            write_back<held>();
            run<0, piece, rest...>();
        } else if constexpr (piece.opcode == Opcode::jumpz) {
            branch<held, piece, rest...>();
        } else {
            find_slots<held, piece>();
            constexpr bool result_is_accessed = piece.writes_slot() && accesses_next<piece.i, rest...>();
            if (!execute<held, piece, result_is_accessed>()) [[unlikely]]
                return stop<held>();
            run<piece.writes_slot() ? held | bit(piece.i) : held, rest...>();
        }
    }

private:
    static constexpr Held bit(int slot) { return slot == no_slot ? 0 : Held{1} << slot; }

    // Whether the group goes on to a `load` or `store` at the address in that slot, after nothing but moves
    // into other slots.
    template <int slot, Piece... pieces>
    static constexpr bool accesses_next() {
        for (const Piece& piece : std::initializer_list<Piece>{pieces...}) {
            if (piece.kind == Piece::Kind::get && piece.i != slot) continue;
            if (piece.kind != Piece::Kind::slots) return false;
            return (piece.opcode == Opcode::load && piece.j == slot) ||
                   (piece.opcode == Opcode::store && piece.i == slot);
        }
        return false;
    }

    // The rest of the rule lies on one side of a `jumpz`. On the other side the group ends.
    template <Held held, Piece piece, Piece... rest>
    [[gnu::always_inline]] void branch() {
        constexpr bool rest_is_at_target = piece.kind == Piece::Kind::taken;
        const bool falls_through = read<held, piece.i>(ip->i) != 0;
        if (falls_through) {
            ++ip;
            if constexpr (rest_is_at_target)
                return run<held>();
            else
                return run<held, rest...>();
        }
        if (!take_jump()) [[unlikely]]
            return stop<held>();
        if constexpr (rest_is_at_target)
            run<held, rest...>();
        else
            run<held>();
    }

    template <Held held>
    [[gnu::always_inline]] void write_back() {
        static_assert(slot_count == 4);
        if constexpr ((held & bit(0)) != 0) slots[0] = values[0];
        if constexpr ((held & bit(1)) != 0) slots[1] = values[1];
        if constexpr ((held & bit(2)) != 0) slots[2] = values[2];
        if constexpr ((held & bit(3)) != 0) slots[3] = values[3];
    }

    // Hands the instruction at `ip` to the step engine.
    template <Held held>
    [[gnu::always_inline]] void stop() {
        write_back<held>();
        leave(ip, context, fuel, store, sp, fp);
    }

    // The first piece that writes a slot shows which of the machine's registers the slots are.
    template <Held held, Piece piece>
    [[gnu::always_inline]] void find_slots() {
        if constexpr (held == 0 && piece.writes_slot()) slots = ip->i - piece.i;
    }

    // Gives an operand's value: from its slot if the group holds that, and otherwise from its register.
    template <Held held, int slot>
    [[gnu::always_inline]] Cell read(const Cell* home) const {
        if constexpr ((held & bit(slot)) != 0)
            return values[slot];
        else
            return *home;
    }

    // Writes the result and moves on. It gives true, so that it can end a chain of conditions.
    template <int slot>
    [[gnu::always_inline]] bool finish(Cell result) {
        if constexpr (slot == no_slot)
            *ip->i = result;
        else
            values[slot] = result;
        ++ip;
        return true;
    }

    // False if the fuel has run out.
    [[gnu::always_inline]] bool take_jump() {
        fuel -= ip->cost;
        ip = ip->target;
        return fuel >= 0;
    }

    // The same for a target that is known only at run time.
    [[gnu::always_inline]] bool go_to(Cell address) {
        fuel -= ip + 1 - context.code - address;
        ip = context.code + address;
        return fuel >= 0;
    }

    // As an unsigned number a negative one is huge, so one comparison tests both ends of the range.
    static bool is_below(Cell number, Cell bound) {
        return static_cast<Bits>(number) < static_cast<Bits>(bound);
    }
    bool is_cell(Cell address) const {
        return static_cast<Bits>(address) - 1 < static_cast<Bits>(context.last_cell);
    }
    bool can_push(Cell count) const { return count < context.heap_bottom - sp; }

    // False stops the group at `ip`: before the instruction, or after a jump that used up the fuel.
    template <Held held, Piece piece, bool result_is_accessed>
    [[gnu::always_inline]] bool execute() {
        constexpr Opcode opcode = piece.opcode;
        constexpr Shape shape = info(opcode).shape;
        if constexpr (opcode == Opcode::move) {
            return finish<piece.i>(read<held, piece.j>(ip->j));
        } else if constexpr (opcode == Opcode::load) {
            const Cell address = read<held, piece.j>(ip->j);
            return is_cell(address) && finish<piece.i>(store[address]);
        } else if constexpr (opcode == Opcode::store) {
            const Cell address = read<held, piece.i>(ip->i);
            if (!is_cell(address)) return false;
            store[address] = read<held, piece.j>(ip->j);
            ++ip;
            return true;
        } else if constexpr (opcode == Opcode::loadrc) {
            return finish<piece.i>(compute(Opcode::addl, fp, ip->constant));
        } else if constexpr (opcode == Opcode::offset) {
            // The step engine must see an address that leaves 0 or reaches it, until 0 counts as an address.
            // An access at 0 ends the run anyway, so the most frequent groups need only the first test.
            const Cell address = read<held, piece.j>(ip->j);
            const Cell moved = compute(opcode, address, read<held, piece.k>(ip->k));
            if (address == 0 || (!result_is_accessed && moved == 0)) [[unlikely]] {
                const auto here = static_cast<Address>(ip - context.code);
                if (!context.zero_is_an_address || context.program.selects_member(here)) return false;
            }
            return finish<piece.i>(moved);
        } else if constexpr (info(opcode).is_operator() && shape == Shape::binary) {
            const Cell x = read<held, piece.j>(ip->j);
            const Cell y = read<held, piece.k>(ip->k);
            return !divides_by_zero(opcode, y) && finish<piece.i>(compute(opcode, x, y));
        } else if constexpr (info(opcode).is_operator() || shape == Shape::narrow) {
            return finish<piece.i>(compute(opcode, read<held, piece.j>(ip->j), ip->constant));
        } else if constexpr (opcode == Opcode::jump) {
            return take_jump();
        } else if constexpr (opcode == Opcode::jumpi) {
            const Cell address = compute(Opcode::addl, ip->constant, read<held, piece.i>(ip->i));
            if (!is_below(address, context.code_size) || !go_to(address)) return false;
            // A jump table holds `jump` instructions, and taking that one at once saves a dispatch.
            return !ip->is_jump() || take_jump();
        } else {
            return use_stack<opcode>();
        }
    }

    template <Opcode opcode>
    [[gnu::always_inline]] bool use_stack() {
        const Cell count = ip->constant;
        Cell* const first = ip->i;
        if constexpr (opcode == Opcode::saveloc) {
            if (!can_push(count)) return false;
            for (Cell offset = 0; offset < count; ++offset) store[sp + 1 + offset] = first[offset];
            sp += count;
        } else if constexpr (opcode == Opcode::restoreloc) {
            if (sp - count < context.data_size) return false;
            sp -= count;
            for (Cell offset = 0; offset < count; ++offset) first[offset] = store[sp + 1 + offset];
        } else if constexpr (opcode == Opcode::alloc) {
            if (count < 0 || !can_push(count)) return false;
            sp += count;
        } else if constexpr (opcode == Opcode::mark) {
            if (!can_push(1)) return false;
            store[++sp] = fp;
        } else if constexpr (opcode == Opcode::call) {
            const Cell address = *first;
            if (address == 0 || !is_below(address, context.code_size) || !can_push(1)) return false;
            store[++sp] = ip + 1 - context.code;
            fp = sp;
            return go_to(address);
        } else {
            static_assert(opcode == Opcode::ret, "an instruction that has a rule needs its code in Group");
            if (fp < context.data_size + 2 || fp >= context.heap_bottom ||
                !is_below(store[fp], context.code_size))
                return false;
            const Cell address = store[fp];
            sp = fp - 2;
            fp = store[fp - 1];
            return go_to(address);
        }
        ++ip;
        return true;
    }
};

// The handler of the rule that has these pieces.
template <Piece... pieces>
void run_group(const Entry* ip, Context& context, Fuel fuel, Cell* store, Cell sp, Cell fp) {
    Group{ip, context, fuel, store, sp, fp}.run<0, pieces...>();
}

}  // namespace rcma::fast
