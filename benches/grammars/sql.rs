//! SQL, with over 200 keywords in any case, some of them long.

grammar! {
    skip [r"[ \t\r\n]+", r"--[^\n]*"]
    any_case {
        Abort "abort" Action "action" Add "add" After "after" All "all" Alter "alter" Analyze "analyze"
        And "and" Any "any" Array "array" As "as" Asc "asc" Avg "avg" Before "before" Begin "begin"
        Between "between" Bigint "bigint" Binary "binary" Blob "blob" Boolean "boolean" Both "both" By "by"
        Call "call" Cascade "cascade" Case "case" Cast "cast" Char "char" Character "character"
        Check "check" Close "close" Coalesce "coalesce" Collate "collate" Column "column" Comment "comment"
        Commit "commit" Conflict "conflict" Constraint "constraint" Convert "convert" Count "count"
        Create "create" Cross "cross" Cube "cube" Current "current" Cursor "cursor" Database "database"
        Date "date" Day "day" Decimal "decimal" Declare "declare" Default "default" Deferred "deferred"
        Delete "delete" Desc "desc" Describe "describe" Distinct "distinct" Do "do" Double "double"
        Drop "drop" Each "each" Else "else" End "end" Escape "escape" Except "except" Execute "execute"
        Exists "exists" Explain "explain" Extract "extract" False "false" Fetch "fetch" Filter "filter"
        First "first" Float "float" Following "following" For "for" Foreign "foreign" From "from"
        Full "full" Function "function" Global "global" Grant "grant" Group "group" Having "having"
        Hour "hour" Identity "identity" If "if" Ignore "ignore" Immediate "immediate" In "in" Index "index"
        Inner "inner" Insert "insert" Int "int" Integer "integer" Intersect "intersect" Interval "interval"
        Into "into" Is "is" Isolation "isolation" Join "join" Key "key" Language "language" Last "last"
        Lateral "lateral" Leading "leading" Left "left" Level "level" Like "like" Limit "limit"
        Local "local" Lock "lock" Match "match" Materialized "materialized" Max "max" Merge "merge"
        Min "min" Minute "minute" Month "month" Natural "natural" Next "next" No "no" Not "not"
        Nothing "nothing" Null "null" Nullif "nullif" Nulls "nulls" Numeric "numeric" Of "of"
        Offset "offset" On "on" Only "only" Open "open" Or "or" Order "order" Outer "outer" Over "over"
        Partition "partition" Preceding "preceding" Precision "precision" Prepare "prepare"
        Primary "primary" Procedure "procedure" Range "range" Read "read" Real "real" Recursive "recursive"
        References "references" Release "release" Rename "rename" Replace "replace" Restrict "restrict"
        Return "return" Returning "returning" Revoke "revoke" Right "right" Role "role" Rollback "rollback"
        Rollup "rollup" Row "row" Rows "rows" Savepoint "savepoint" Schema "schema" Second "second"
        Select "select" Sequence "sequence" Session "session" Set "set" Smallint "smallint" Some "some"
        Sum "sum" Table "table" Temporary "temporary" Text "text" Then "then" Time "time"
        Timestamp "timestamp" To "to" Trailing "trailing" Transaction "transaction" Trigger "trigger"
        True "true" Truncate "truncate" Unbounded "unbounded" Union "union" Unique "unique" Update "update"
        User "user" Using "using" Vacuum "vacuum" Values "values" Varchar "varchar" View "view" When "when"
        Where "where" Window "window" With "with" Without "without" Work "work" Write "write" Year "year"
        Zone "zone"
        AutoIncrement "auto_increment" CharacterLength "character_length"
        CharacterSetCatalog "character_set_catalog" CharacterSetName "character_set_name"
        CharacterSetSchema "character_set_schema" CollationCatalog "collation_catalog"
        CollationSchema "collation_schema" CommandFunctionCode "command_function_code"
        ConstraintCatalog "constraint_catalog" ConstraintSchema "constraint_schema"
        CurrentCatalog "current_catalog" CurrentDate "current_date"
        CurrentDefaultTransformGroup "current_default_transform_group" CurrentTimestamp "current_timestamp"
        CurrentTransformGroupForType "current_transform_group_for_type" CurrentUser "current_user"
        DatetimeIntervalCode "datetime_interval_code"
        DatetimeIntervalPrecision "datetime_interval_precision" DynamicFunctionCode "dynamic_function_code"
        Localtimestamp "localtimestamp" MaxConnectionsPerHour "max_connections_per_hour"
        MaxQueriesPerHour "max_queries_per_hour" MaxUserConnections "max_user_connections"
        ParameterOrdinalPosition "parameter_ordinal_position"
        ParameterSpecificName "parameter_specific_name" PercentileCont "percentile_cont"
        ReturnedCardinality "returned_cardinality" ReturnedOctetLength "returned_octet_length"
        SqlBufferResult "sql_buffer_result" SqlCalcFoundRows "sql_calc_found_rows"
        StraightJoin "straight_join" TransactionsCommitted "transactions_committed"
        TransactionsRolledBack "transactions_rolled_back" UserDefinedTypeName "user_defined_type_name"
    }
    rules {
        #[token("(")] OpenParen,
        #[token(")")] CloseParen,
        #[token(",")] Comma,
        #[token(";")] Semicolon,
        #[token(".")] Dot,
        #[token("*")] Star,
        #[token("+")] Plus,
        #[token("-")] Minus,
        #[token("/")] Slash,
        #[token("=")] Eq,
        #[token("<>")] Ne,
        #[token("<")] Lt,
        #[token("<=")] Le,
        #[token(">")] Gt,
        #[token(">=")] Ge,
        #[token("||")] Concat,
        #[regex("(?i)[a-z_][a-z0-9_]*")] Name,
        #[regex(r#""[^"]*""#)] QuotedName,
        #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
        #[regex("'([^']|'')*'")] String,
    }
}
