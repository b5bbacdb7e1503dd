#include "compiler/jvm/names.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::jvm {
namespace {

// Jasmin takes each of these words for a keyword wherever it stands alone, and has no way to quote one.
constexpr std::string_view jasmin_keywords =
    " aaload aastore abstract aconst_null aload aload_0 aload_1 aload_2 aload_3 anewarray annotation areturn"
    " arraylength astore astore_0 astore_1 astore_2 astore_3 athrow baload bastore bipush breakpoint caload"
    " castore checkcast d2f d2i d2l dadd daload dastore dcmpg dcmpl dconst_0 dconst_1 ddiv default dload"
    " dload_0 dload_1 dload_2 dload_3 dmul dneg drem dreturn dstore dstore_0 dstore_1 dstore_2 dstore_3 dsub"
    " dup dup2 dup2_x1 dup2_x2 dup_x1 dup_x2 enum f2d f2i f2l fadd faload fastore fcmpg fcmpl fconst_0"
    " fconst_1 fconst_2 fdiv final fload fload_0 fload_1 fload_2 fload_3 fmul fneg frem freturn from fstore"
    " fstore_0 fstore_1 fstore_2 fstore_3 fsub getfield getstatic goto goto_w i2b i2c i2d i2f i2l i2s iadd"
    " iaload iand iastore iconst_0 iconst_1 iconst_2 iconst_3 iconst_4 iconst_5 iconst_m1 idiv if_acmpeq"
    " if_acmpne if_icmpeq if_icmpge if_icmpgt if_icmple if_icmplt if_icmpne ifeq ifge ifgt ifle iflt ifne"
    " ifnonnull ifnull iinc iload iload_0 iload_1 iload_2 iload_3 imul ineg instanceof int2byte int2char"
    " int2short interface invokedynamic invokeinterface invokenonvirtual invokespecial invokestatic"
    " invokevirtual ior irem ireturn is ishl ishr istore istore_0 istore_1 istore_2 istore_3 isub iushr ixor"
    " jsr jsr_w l2d l2f l2i ladd laload land lastore lcmp lconst_0 lconst_1 ldc ldc2_w ldc_w ldiv lload"
    " lload_0 lload_1 lload_2 lload_3 lmul lneg lookupswitch lor lrem lreturn lshl lshr lstore lstore_0"
    " lstore_1 lstore_2 lstore_3 lsub lushr lxor method monitorenter monitorexit multianewarray native new"
    " newarray nop pop pop2 private protected public putfield putstatic ret ret_w return saload sastore"
    " sipush static strictfp swap synchronized tableswitch to transient using volatile wide ";

// A longer name is cut, since neither Jasmin nor a class file takes names of any length.
constexpr int max_name_characters = 200;

bool is_jasmin_keyword(const std::string& word) {
    return jasmin_keywords.find(" " + word + " ") != std::string_view::npos;
}

// Jasmin reads a file in the encoding of its host, so letters beyond ASCII are escaped as in Java.
std::string escaped_name(std::string_view name) {
    std::string text;
    for (int count = 0; !name.empty() && count < max_name_characters; ++count) {
        const auto [code, size] = first_character(name);
        text += code < 0x80 ? std::string(1, name[0]) : fmt::format("\\u{:04x}", static_cast<unsigned>(code));
        name.remove_prefix(size);
    }
    return text;
}

}  // namespace

const std::string& Names::field(const compiler::Symbol& variable) {
    std::string& given = given_[&variable];
    if (!given.empty()) return given;
    const bool is_global = variable.linkage != compiler::Symbol::Linkage::none;
    std::string name = escaped_name(variable.name);
    if (!is_global) name = escaped_name(variable.owner) + "$" + name;
    std::replace(name.begin(), name.end(), ' ', '_');  // The owner may be the top level.
    return given = claim(is_jasmin_keyword(name) ? name + "$" : name, "");
}

// A method's name is written together with its type, so it is never taken for a keyword.
std::string Names::signature(const compiler::Symbol& function, std::size_t parameter_count) {
    const std::string type =
        "(" + std::string(parameter_count, 'I') + (function.type->target->is_void() ? ")V" : ")I");
    std::string& given = given_[&function];
    if (given.empty()) given = claim(escaped_name(function.name), type);
    return given + type;
}

// Whoever comes second for the name `x` gets `x$2`.
std::string Names::claim(std::string name, const std::string& type) {
    for (int count = 0; (count = ++claims_[name + type]) > 1;) name += fmt::format("${}", count);
    return name;
}

std::string source_word(std::string_view path) {
    std::string word(path.substr(path.find_last_of('/') + 1, max_name_characters));
    const auto is_foreign = [](char each) { return !is_name_character(each) && each != '.' && each != '-'; };
    std::replace_if(word.begin(), word.end(), is_foreign, '_');
    // Jasmin takes a word for a number if it begins like one, as 22_recursion.mc does.
    const bool begins_like_number = word.find_first_not_of("0123456789.-") != 0;
    return begins_like_number || is_jasmin_keyword(word) ? "_" + word : word;
}

}  // namespace rcma::jvm
