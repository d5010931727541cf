CREATE TABLE "changes" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"xid" bigint DEFAULT pg_current_xact_id()::text::bigint NOT NULL,
	"topics" text[] NOT NULL,
	"entry" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE INDEX "changes_by_xid" ON "changes" USING btree ("xid");--> statement-breakpoint
CREATE INDEX "changes_by_age" ON "changes" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "changes_by_topic" ON "changes" USING gin ("topics");