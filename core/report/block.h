/* The few kinds of thing that a result can show. Every writer and the canvas handle every kind.
 * A block is filled in by whoever makes it, and never changes once it is in a report.
 * A function that is passed an OgdenBlock * to hold, or an OgdenText *, takes it over. */
#pragma once

#include "model/tree.h"
#include "report/text.h"

typedef enum
{
  OGDEN_BLOCK_GROUP,
  OGDEN_BLOCK_PROSE,
  OGDEN_BLOCK_RULES,
  OGDEN_BLOCK_TABLE,
  OGDEN_BLOCK_TREE,
  OGDEN_BLOCK_GRAPH,
  OGDEN_BLOCK_WORD,
  OGDEN_BLOCK_SKETCH,
} OgdenBlockKind;

typedef struct _OgdenBlock OgdenBlock;

/* A text with one role and one subject for the whole of it: a cell, an alternative, a letter, an edge's label. */
typedef struct
{
  OgdenText *text; /* NULL for nothing */
  OgdenRole role;
  OgdenSubject subject;
  gboolean answer; /* a worksheet has a gap in its place */
  gboolean flawed; /* underlined as wrong, whatever its role */
} OgdenLabel;

#define OGDEN_LABEL(text) ((OgdenLabel){ (text), OGDEN_ROLE_PLAIN, OGDEN_NO_SUBJECT })
#define OGDEN_ANSWER_LABEL(text, role) ((OgdenLabel){ (text), (role), OGDEN_NO_SUBJECT, TRUE })

/* Blocks side by side, aligned at the top, or one below the other, aligned at the left. */
typedef struct
{
  gboolean horizontal;
  GPtrArray *children;
} OgdenGroupBlock;

/* A → α | β, with the arrows of all lines aligned. Long lines wrap before a bar. */
typedef struct
{
  OgdenLabel left;
  GArray *alternatives; /* OgdenLabel */
} OgdenRuleLine;

typedef enum
{
  OGDEN_TABLE_PLAIN,   /* columns, and no lines */
  OGDEN_TABLE_RULED,   /* a line above, below, and under the header */
  OGDEN_TABLE_GRID,    /* a box around each cell that has a text, even an empty or hidden one, outside the headers */
  OGDEN_TABLE_PYRAMID, /* as GRID with cells of one width, and each row's cells centred; the last row has no boxes */
} OgdenTableStyle;

typedef struct
{
  OgdenTableStyle style;
  guint n_columns;
  guint n_header_rows;
  guint n_header_columns;
  char *alignment; /* l, c or r for each column; the last letter stands for the rest. A w column wraps its prose */
  GArray *cells;   /* OgdenLabel, row by row; whole rows */
} OgdenTableBlock;

typedef struct
{
  OgdenRole role;   /* of the label and, unless the parent is hidden, of the edge from it */
  gboolean folded;  /* the subtree is a triangle over its leaves */
  gboolean circled; /* a ring around the label */
  gboolean heavy;   /* the edge from the parent is on a path that matters */
  OgdenText *label; /* in place of the symbol, or NULL */
  OgdenText *note;  /* small, beside the label, or NULL. That of a nonterminal is in a box */
  gboolean answer;  /* a worksheet has a box in place of the label */
} OgdenNodeStyle;

/* A shaded part of a tree, over letters @start up to @end, with a brace and a label below them. It lies under node
 * @top and, unless @hole is OGDEN_NONE, to one side of the path from @top down to @hole. */
typedef struct
{
  guint32 top;
  guint32 hole;
  guint32 start;
  guint32 end;
  OgdenLabel label; /* its role is the region's */
} OgdenRegion;

/* Node i has the subject NODE (owner, i), and also highlights its rule and its span. An empty rule is drawn with a
 * leaf ε, which takes the role in @empty_roles, or else that of its node. */
typedef struct
{
  OgdenTree *tree;
  guint owner;
  guint rule_owner;
  OgdenNodeStyle *styles;  /* one for each node */
  OgdenRole *empty_roles;  /* NULL, or one for each node */
  GArray *regions;         /* OgdenRegion */
  gboolean baseline;       /* the leaves drop to one line */
  gboolean tidy;           /* the linear-time layout, even where Graphviz would manage */
  gboolean short_yields;   /* a triangle over many letters shows only the first and the last */
  const char *fold_option; /* the option that lists the folded nodes, which a double click changes; or NULL */
} OgdenTreeBlock;

typedef enum
{
  OGDEN_SHAPE_TEXT,
  OGDEN_SHAPE_CIRCLE, /* widens for a long label */
  OGDEN_SHAPE_DOUBLE_CIRCLE,
  OGDEN_SHAPE_BOX,
  OGDEN_SHAPE_STACKED_BOX, /* stands for more than is shown */
  OGDEN_SHAPE_DOT,         /* small; its label is only for plain text */
} OgdenShape;

typedef struct
{
  OgdenLabel label;
  OgdenShape shape;
  gboolean initial; /* an arrow from nowhere */
  guint rank;       /* nodes with the same rank above 0 stand level, in the order in which they were added */
  gboolean placed;  /* at x, y: points at a type size of 12, y downwards. Where some are, the rest find room */
  double x;
  double y;
  guint start; /* in a graph over a word: it stands over the letters from @start up to @end */
  guint end;
  guint64 steps; /* as for an edge */
  GArray *lines; /* NULL, or OgdenLabel: in a box, one below the other under its label */
} OgdenGraphNode;

/* The way that an edge takes. Its angle is in degrees, and means what it does in TikZ. */
typedef enum
{
  OGDEN_COURSE_FREE, /* in a block: the layout chooses. In a scene: a curve that is none of the others */
  OGDEN_COURSE_STRAIGHT,
  OGDEN_COURSE_BEND, /* it leaves and arrives at the angle to the left of the straight line; below 0, to the right */
  OGDEN_COURSE_LOOP, /* the angle is its direction: 0 is right, 90 above, 180 left and 270 below */
} OgdenCourse;

typedef struct
{
  guint from;
  guint to;
  OgdenRole role;
  gboolean dashed;
  gboolean headless;
  GArray *labels;     /* OgdenLabel, one above the other */
  OgdenCourse course; /* one that does not suit the edge, such as a bend for a loop, is ignored */
  double angle;
  guint64 steps; /* bit i is set if step i of a construction shows it; 0 for all. What no step shows together may share
                  * a place. Each step holds the whole construction, with the rest hidden, so that nothing moves */
} OgdenGraphEdge;

typedef struct
{
  gboolean downwards; /* else from left to right */
  gboolean ordered;   /* the edges that leave a node keep their order */
  gboolean over_word; /* downwards, with each node over its letters and the letters on the last line */
  gboolean editable;  /* the diagram of the first document: nodes are its STATEs, labels its TRANSITIONs */
  GArray *nodes;
  GArray *edges;
} OgdenGraphBlock;

/* A stretch of a word, tinted, with a brace and a label below; or, as an arc, letters @start and @end joined above. */
typedef struct
{
  guint start;
  guint end;
  OgdenLabel label;
} OgdenStretch;

typedef struct
{
  GArray *letters;          /* OgdenLabel */
  GArray *segments;         /* OgdenStretch; an empty one shows ε */
  GArray *arcs;             /* OgdenStretch */
  gboolean *marked;         /* NULL, or for each letter whether it has a dot */
  gboolean boxed;           /* as the cells of a tape */
  gboolean upright;         /* as a stack, the first letter on top */
  guint head;               /* the letter that a pointer shows, which may be just past the end; or OGDEN_NONE */
  const char *marks_option; /* the option that lists the marks, as 1,4-6, which a click or a drag changes; or NULL */
  gboolean steady;          /* the user points at its letters, so they must keep their places whatever comes of it */
} OgdenWordBlock;

typedef enum
{
  OGDEN_STROKE_LINE,    /* through the points */
  OGDEN_STROKE_DASHED,  /* the same, dashed */
  OGDEN_STROKE_ARROW,   /* the same, with a head at the last point */
  OGDEN_STROKE_AREA,    /* a polygon, outlined, and tinted unless its role is PLAIN */
  OGDEN_STROKE_ROUNDED, /* the same for a rounded rectangle between two corners */
  OGDEN_STROKE_CIRCLE,  /* the same, with half circles for its ends */
  OGDEN_STROKE_BRACE,   /* from the first point to the second, with the text below */
  OGDEN_STROKE_TEXT,    /* centred on the point */
  OGDEN_STROKE_TEXT_AFTER,
  OGDEN_STROKE_TEXT_BEFORE,
} OgdenStrokeKind;

/* A piece of a schematic. Coordinates are in ems, y downwards. */
typedef struct
{
  OgdenStrokeKind kind;
  OgdenLabel label;
  guint n_points;
  double *points; /* x, y, x, y, … */
  gboolean heavy;
  gboolean faint; /* a thinner line, or smaller text */
} OgdenStroke;

struct _OgdenBlock
{
  OgdenBlockKind kind;
  const char *panel;  /* its name if it is a panel, as in panel.h; else NULL */
  gboolean question;  /* a panel that a worksheet keeps, without the answers in it. Any other is an answer */
  OgdenText *caption; /* its title, above it; or NULL */
  gboolean cut_short; /* the title says that a part is left out, so it is never dropped */
  gboolean framed;    /* a card, with the role and the subject of @frame */
  OgdenLabel frame;
  OgdenBlock *original;    /* private: the block whose content this one borrows, or NULL */
  gboolean on_screen;      /* an aid in the window, such as a row of buttons: files and plain text leave it out */
  GArray *links;           /* see link.h */
  OgdenBlock *graph_shown; /* NULL, or the graph that a sketch is a picture of, which DOT takes in its place */
  union
  {
    OgdenGroupBlock group;
    OgdenText *prose; /* a paragraph, which wraps */
    GArray *rules;    /* OgdenRuleLine */
    OgdenTableBlock table;
    OgdenTreeBlock tree;
    OgdenGraphBlock graph;
    OgdenWordBlock word;
    GArray *sketch; /* OgdenStroke. Plain text shows only the caption */
  };
};

OgdenBlock *ogden_block_ref (const OgdenBlock *block);
void ogden_block_unref (OgdenBlock *block);
/* Returns @block. */
OgdenBlock *ogden_block_with_caption (OgdenBlock *block, OgdenText *caption);
OgdenBlock *ogden_block_cut_short (OgdenBlock *block, OgdenText *caption);
/* The same content with no title. */
OgdenBlock *ogden_block_without_caption (const OgdenBlock *block);

OgdenBlock *ogden_block_new_row (void);
OgdenBlock *ogden_block_new_column (void);
/* Returns @child. */
OgdenBlock *ogden_group_add (OgdenBlock *group, OgdenBlock *child);

OgdenBlock *ogden_block_new_prose (OgdenText *text);

OgdenBlock *ogden_block_new_rules (void);
void ogden_rules_add_line (OgdenBlock *rules, OgdenLabel left);
/* Adds to the last line. */
void ogden_rules_add_alternative (OgdenBlock *rules, OgdenLabel right);
/* A line for each left side. Rule r has the subject RULE (owner, r) and, unless @roles is NULL, the role roles[r]. */
OgdenBlock *ogden_block_new_grammar (const OgdenGrammar *grammar, guint owner, const OgdenRole *roles);

OgdenBlock *ogden_block_new_table (OgdenTableStyle style, guint n_columns, const char *alignment);
void ogden_table_add (OgdenBlock *table, OgdenLabel cell);
/* Adds a plain cell for each column. */
void ogden_table_add_row (OgdenBlock *table, OgdenText *first, ...);
OgdenLabel *ogden_table_get_cell (const OgdenTableBlock *table, guint row, guint column);
char ogden_table_get_alignment (const OgdenTableBlock *table, guint column);

OgdenBlock *ogden_block_new_tree (const OgdenTree *tree, guint owner, guint rule_owner);
void ogden_tree_block_add_region (OgdenBlock *tree, OgdenRegion region);

OgdenBlock *ogden_block_new_graph (void);
/* The pointers last until the next node or edge is added. A node's index is the number of nodes before it. */
OgdenGraphNode *ogden_graph_block_add_node (OgdenBlock *graph, OgdenShape shape, OgdenLabel label);
OgdenGraphEdge *ogden_graph_block_add_edge (OgdenBlock *graph, guint from, guint to, OgdenRole role);
void ogden_graph_node_add_line (OgdenGraphNode *node, OgdenLabel line);
/* Stacks @label on the edge between the two nodes, which is added if there is none. The edge takes the label's role
 * if that stands out more than its own. */
OgdenGraphEdge *ogden_graph_block_add_label (OgdenBlock *graph, guint from, guint to, OgdenLabel label);

/* Letter i has the subject SPAN (owner, i, i + 1). With @word NULL it starts with no letters. */
OgdenBlock *ogden_block_new_word (const OgdenWord *word, guint owner);
void ogden_word_block_add_letter (OgdenBlock *word, OgdenLabel letter);
void ogden_word_block_add_segment (OgdenBlock *word, guint start, guint end, OgdenLabel label);
void ogden_word_block_add_arc (OgdenBlock *word, guint start, guint end, OgdenLabel label);

OgdenBlock *ogden_block_new_sketch (void);
/* The pointer lasts until the next stroke is added. */
OgdenStroke *ogden_sketch_add (OgdenBlock *sketch, OgdenStrokeKind kind, OgdenLabel label, guint n_points,
                               const double *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (OgdenBlock, ogden_block_unref)
