DROP INDEX "tasks_by_text";--> statement-breakpoint
DROP INDEX "tasks_by_completion";--> statement-breakpoint
DROP INDEX "tasks_by_assignee";--> statement-breakpoint
LOCK TABLE "comments";--> statement-breakpoint
-- Rows of one list that share a millisecond would be ordered by their random ids. The older ones move back in time, by
-- as few milliseconds as gives each row its own.
UPDATE "tasks" SET "created_at" = spread.moment FROM (
	SELECT id, stood, min(stood + step) OVER (PARTITION BY project_id ORDER BY step) - step AS moment FROM (
		SELECT id, project_id, date_trunc('milliseconds', created_at) AS stood,
			row_number() OVER (PARTITION BY project_id ORDER BY created_at DESC, sequence DESC) * interval '1 millisecond' AS step
		FROM "tasks"
	) AS ranked
) AS spread WHERE spread.id = "tasks"."id" AND spread.moment <> spread.stood;--> statement-breakpoint
UPDATE "comments" SET "created_at" = spread.moment FROM (
	SELECT id, stood, min(stood + step) OVER (PARTITION BY task_id ORDER BY step) - step AS moment FROM (
		SELECT id, task_id, date_trunc('milliseconds', created_at) AS stood,
			row_number() OVER (PARTITION BY task_id ORDER BY created_at DESC, sequence DESC) * interval '1 millisecond' AS step
		FROM "comments"
	) AS ranked
) AS spread WHERE spread.id = "comments"."id" AND spread.moment <> spread.stood;--> statement-breakpoint
ALTER TABLE "comments" ALTER COLUMN "created_at" SET DATA TYPE timestamp (3) with time zone USING date_trunc('milliseconds', "created_at");--> statement-breakpoint
ALTER TABLE "comments" ALTER COLUMN "created_at" SET DEFAULT now();--> statement-breakpoint
ALTER TABLE "tasks" ALTER COLUMN "created_at" SET DATA TYPE timestamp (3) with time zone USING date_trunc('milliseconds', "created_at");--> statement-breakpoint
ALTER TABLE "tasks" ALTER COLUMN "created_at" SET DEFAULT now();--> statement-breakpoint
CREATE INDEX "comments_by_time" ON "comments" USING btree ("task_id","created_at" DESC NULLS FIRST,"id");--> statement-breakpoint
CREATE INDEX "tasks_by_time" ON "tasks" USING btree ("project_id","created_at" DESC NULLS FIRST,"id");--> statement-breakpoint
CREATE INDEX "tasks_by_title" ON "tasks" USING gin (lower("title" collate "und-x-icu") gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "tasks_by_description" ON "tasks" USING gin (lower("description" collate "und-x-icu") gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "tasks_by_completion" ON "tasks" USING btree ("project_id","completed","created_at" DESC NULLS FIRST,"id");--> statement-breakpoint
CREATE INDEX "tasks_by_assignee" ON "tasks" USING btree ("project_id","assignee_id","created_at" DESC NULLS FIRST,"id");--> statement-breakpoint
ANALYZE "tasks", "comments";
