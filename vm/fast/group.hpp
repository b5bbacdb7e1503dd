// What each piece does. The C++ compiler strings a rule's pieces together into one function.
//
// A piece that cannot simply happen stops the group before it changes anything. The step engine then
// runs that instruction, so only one place knows what a fault is.
#pragma once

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

    template <Held held>
    [[gnu::always_inline]] void run() {
        write_back<held>();
        dispatch(ip, context, fuel, store, sp, fp);
    }

    template <Held held, Piece piece, Piece... rest>
    [[gnu::always_inline]] void run() {
        constexpr Opcode opcode = piece.opcode;
        if constexpr (piece.kind == Piece::Kind::plain && held != 0) {
            write_back<held>();
            run<0, piece, rest...>();
        } else if constexpr (opcode == Opcode::jumpz) {
            find_slots<held, piece>();
            const bool falls_through = read<held, piece.i>(ip->i) != 0;
            if (falls_through) {
                ++ip;
                if constexpr (piece.kind == Piece::Kind::follow)
                    return run<held>();
                else
                    return run<held, rest...>();
            }
            if (!take_jump()) [[unlikely]]
                return stop<held>();
            if constexpr (piece.kind == Piece::Kind::follow)
                run<held, rest...>();
            else
                run<held>();
        } else {
            find_slots<held, piece>();
            if (!execute<held, piece>()) [[unlikely]]
                return stop<held>();
            run<piece.writes_slot() ? held | bit(piece.i) : held, rest...>();
        }
    }

private:
    static constexpr Held bit(int slot) { return slot == no_slot ? 0 : Held{1} << slot; }

    template <Held held>
    [[gnu::always_inline]] void write_back() {
        if constexpr ((held & bit(0)) != 0) slots[0] = values[0];
        if constexpr ((held & bit(1)) != 0) slots[1] = values[1];
        if constexpr ((held & bit(2)) != 0) slots[2] = values[2];
        if constexpr ((held & bit(3)) != 0) slots[3] = values[3];
    }

    template <Held held>
    [[gnu::always_inline]] void stop() {
        write_back<held>();
        leave(ip, context, fuel, store, sp, fp);
    }

    template <Held held, Piece piece>
    [[gnu::always_inline]] void find_slots() {
        if constexpr (held == 0 && piece.writes_slot()) slots = ip->i - piece.i;
    }

    template <Held held, int slot>
    [[gnu::always_inline]] Cell read(const Cell* home) const {
        if constexpr ((held & bit(slot)) != 0)
            return values[slot];
        else
            return *home;
    }

    template <int slot>
    [[gnu::always_inline]] bool finish(Cell result) {
        if constexpr (slot == no_slot)
            *ip->i = result;
        else
            values[slot] = result;
        ++ip;
        return true;
    }

    [[gnu::always_inline]] bool take_jump() {
        fuel -= ip->cost;
        ip = ip->target;
        return fuel >= 0;
    }

    // For a target that is known only now.
    [[gnu::always_inline]] bool go_to(Cell address) {
        fuel -= ip + 1 - context.code - address;
        ip = context.code + address;
        return fuel >= 0;
    }

    static bool is_below(Cell number, Cell bound) {
        return static_cast<Bits>(number) < static_cast<Bits>(bound);
    }
    bool is_cell(Cell address) const {
        return static_cast<Bits>(address) - 1 < static_cast<Bits>(context.last_cell);
    }
    bool can_push(Cell count) const { return count < context.heap_bottom - sp; }

    // False stops the group at `ip`: before the instruction, or after a jump that used up the fuel.
    template <Held held, Piece piece>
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
        } else if constexpr (shape == Shape::binary) {
            const Cell x = read<held, piece.j>(ip->j);
            const Cell y = read<held, piece.k>(ip->k);
            return !divides_by_zero(opcode, y) && !leaves_null(opcode, x, 1) &&
                   finish<piece.i>(compute(opcode, x, y));
        } else if constexpr (shape == Shape::unary || shape == Shape::narrow) {
            return finish<piece.i>(compute(opcode, read<held, piece.j>(ip->j), ip->constant));
        } else if constexpr (opcode == Opcode::jump) {
            return take_jump();
        } else if constexpr (opcode == Opcode::jumpi) {
            const Cell address = compute(Opcode::addl, ip->constant, read<held, piece.i>(ip->i));
            return is_below(address, context.code_size) && go_to(address) &&
                   (ip->i != nullptr || take_jump());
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
            static_assert(opcode == Opcode::ret);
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

template <Piece... pieces>
void run_group(const Entry* ip, Context& context, Fuel fuel, Cell* store, Cell sp, Cell fp) {
    Group{ip, context, fuel, store, sp, fp}.run<0, pieces...>();
}

}  // namespace rcma::fast
