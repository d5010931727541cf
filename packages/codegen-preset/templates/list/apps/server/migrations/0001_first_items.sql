-- Something to see on the first run.
INSERT INTO "items" ("title", "done", "created_at") VALUES
	('Open this list in two windows', false, now() - interval '1 second'),
	('Stop the server, and add an item', false, now() - interval '2 seconds'),
	('Create a workspace', true, now() - interval '3 seconds');
