# Marpa::R2 through its thin interface, with no scanner and no semantics: it recognises the word and builds the forest.
# The grammar has a rule a line, with the start symbol first. The word has one letter for each terminal.
use strict;
use warnings;
use Marpa::R2;

my $grammar = Marpa::R2::Thin::G->new({ if => 1 });
my %numbers;
open my $rules, '<', $ARGV[0] or die $!;
while (<$rules>) {
    my ($head, @right) = map { $numbers{$_} //= $grammar->symbol_new() } split;
    $grammar->start_symbol_set($head) if $. == 1;
    $grammar->rule_new($head, \@right);
}
$grammar->precompute();

open my $file, '<', $ARGV[1] or die $!;
my $word = <$file>;
my $recogniser = Marpa::R2::Thin::R->new($grammar);
$recogniser->earley_item_warning_threshold_set(1 << 30);
$recogniser->start_input();
my $forest = eval {
    for my $i (0 .. length($word) - 1) {
        $recogniser->alternative($numbers{ substr $word, $i, 1 }, 1, 1);
        $recogniser->earleme_complete();
    }
    Marpa::R2::Thin::B->new($recogniser, $recogniser->latest_earley_set());
};
print !$forest ? "accepted=0\n" : $forest->ambiguity_metric() > 1 ? "accepted=1 ambiguous=1\n" : "accepted=1 trees=1\n";
