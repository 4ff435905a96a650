BEGIN TRANSACTION;
CREATE TABLE "__drizzle_migrations" (
			id SERIAL PRIMARY KEY,
			hash text NOT NULL,
			created_at numeric
		);
INSERT INTO "__drizzle_migrations" VALUES(NULL,'d83d8eb2cb70c68d69d1997b86ddd82c3a3403f236c8a064007f1cac8b175b0f',1797861625154);
CREATE TABLE `attachments` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`issue_id` integer NOT NULL,
	`author_id` integer NOT NULL,
	`filename` text NOT NULL,
	`media_type` text NOT NULL,
	`size` integer NOT NULL,
	FOREIGN KEY (`issue_id`) REFERENCES `issues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`author_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "attachments" VALUES(1,1,2,'angle.bin','image/png',6);
CREATE TABLE `comments` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`issue_id` integer NOT NULL,
	`author_id` integer NOT NULL,
	`body` text NOT NULL,
	`created_at` integer NOT NULL,
	`deleted_at` integer,
	FOREIGN KEY (`issue_id`) REFERENCES `issues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`author_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "comments" VALUES(1,1,1,'Which way?',1798144251282,NULL);
INSERT INTO "comments" VALUES(2,2,2,'Red',1798144251306,1798144251315);
CREATE TABLE `files` (
	`attachment_id` integer PRIMARY KEY NOT NULL,
	`bytes` blob NOT NULL,
	FOREIGN KEY (`attachment_id`) REFERENCES `attachments`(`id`) ON UPDATE no action ON DELETE cascade
);
INSERT INTO "files" VALUES(1,X'00FF0D0A8027');
CREATE TABLE `invitations` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`organization_id` integer NOT NULL,
	`email` text NOT NULL,
	`role` text NOT NULL,
	`expires_at` integer NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organizations`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "invitations" VALUES(2,1,'open@example.com','viewer',1798749051125);
CREATE TABLE `issue_labels` (
	`issue_id` integer NOT NULL,
	`label_id` integer NOT NULL,
	PRIMARY KEY(`issue_id`, `label_id`),
	FOREIGN KEY (`issue_id`) REFERENCES `issues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`label_id`) REFERENCES `labels`(`id`) ON UPDATE no action ON DELETE cascade
);
INSERT INTO "issue_labels" VALUES(1,1);
CREATE TABLE `issues` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`project_id` integer NOT NULL,
	`author_id` integer NOT NULL,
	`updated_by_id` integer,
	`title` text NOT NULL,
	`body` text NOT NULL,
	`status` text NOT NULL,
	`points` integer NOT NULL,
	`created_at` integer NOT NULL,
	`updated_at` integer NOT NULL,
	`deleted_at` integer,
	FOREIGN KEY (`project_id`) REFERENCES `projects`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`author_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`updated_by_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "issues" VALUES(1,1,2,1,'The rocket leans','It''s 3° off.
North.','closed',3,1798144251083,1798144251268,NULL);
INSERT INTO "issues" VALUES(2,1,1,1,'Paint','','open',5,1798144251290,1798144251317,1798144251315);
CREATE TABLE `labels` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`organization_id` integer NOT NULL,
	`name` text NOT NULL,
	FOREIGN KEY (`organization_id`) REFERENCES `organizations`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "labels" VALUES(1,1,'bug ü 😀');
CREATE TABLE `memberships` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`organization_id` integer NOT NULL,
	`user_id` integer NOT NULL,
	`role` text NOT NULL,
	`deleted_at` integer,
	FOREIGN KEY (`organization_id`) REFERENCES `organizations`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "memberships" VALUES(1,1,1,'admin',NULL);
INSERT INTO "memberships" VALUES(2,1,2,'member',NULL);
INSERT INTO "memberships" VALUES(3,1,3,'viewer',1798144251254);
CREATE TABLE `organizations` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL
);
INSERT INTO "organizations" VALUES(1,'Acme');
CREATE TABLE `outbox` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`body` text NOT NULL
);
INSERT INTO "outbox" VALUES(1,'{"kind":"create","issue":{"id":1,"title":"The rocket leans","body":"","status":"open","points":3,"createdAt":"2026-12-24T20:30:51.083Z","updatedAt":"2026-12-24T20:30:51.083Z","deletedAt":null,"project":1,"author":2,"updatedBy":null},"changed":["title","body","status","points","createdAt","updatedAt","project","author"],"userId":2}');
INSERT INTO "outbox" VALUES(2,'{"kind":"update","issue":{"id":1,"title":"The rocket leans","body":"It''s 3° off.\nNorth.","status":"closed","points":3,"createdAt":"2026-12-24T20:30:51.083Z","updatedAt":"2026-12-24T20:30:51.268Z","deletedAt":null,"project":1,"author":2,"updatedBy":1,"labels":[{"type":"labels","id":1}]},"changed":["body","status","updatedAt","updatedBy","labels"],"userId":1}');
INSERT INTO "outbox" VALUES(3,'{"kind":"create","issue":{"id":2,"title":"Paint","body":"","status":"open","points":5,"createdAt":"2026-12-24T20:30:51.290Z","updatedAt":"2026-12-24T20:30:51.290Z","deletedAt":null,"project":1,"author":1,"updatedBy":null},"changed":["title","body","status","points","createdAt","updatedAt","project","author"],"userId":1}');
INSERT INTO "outbox" VALUES(4,'{"kind":"delete","issue":{"id":2,"title":"Paint","body":"","status":"open","points":5,"createdAt":"2026-12-24T20:30:51.290Z","updatedAt":"2026-12-24T20:30:51.290Z","deletedAt":null,"project":1,"author":1,"updatedBy":null},"changed":[],"userId":1}');
CREATE TABLE `passwords` (
	`user_id` integer PRIMARY KEY NOT NULL,
	`salt` text NOT NULL,
	`hash` text NOT NULL,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
INSERT INTO "passwords" VALUES(1,'84035fec682a7125fbabd0a9ab45d6d9','f59c7f97f6e9a5c3e068351085877bfeea454ce0df415c33c2baa7a3803e3356');
INSERT INTO "passwords" VALUES(2,'1e7d93d221467b2dc474363cae2e8010','cae071cfe91b136c487fc51d53a05fb5a2f20be395088ad487352f0f87f5c424');
INSERT INTO "passwords" VALUES(3,'37ba619af1293806deea908e4421ff9a','12a5b0a7dc2158f87bef2d991c0c13ca6eb0b51336d4afb4d1c68a6a7f0e8c8f');
CREATE TABLE `projects` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`organization_id` integer NOT NULL,
	`name` text NOT NULL,
	`deleted_at` integer,
	FOREIGN KEY (`organization_id`) REFERENCES `organizations`(`id`) ON UPDATE no action ON DELETE no action
);
INSERT INTO "projects" VALUES(1,1,'Rocket',NULL);
INSERT INTO "projects" VALUES(2,1,'Old',1798144251329);
CREATE TABLE `users` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL
);
INSERT INTO "users" VALUES(1,'admin','admin1@example.com');
INSERT INTO "users" VALUES(2,'member','member2@example.com');
INSERT INTO "users" VALUES(3,'viewer','viewer3@example.com');
CREATE INDEX `attachments_by_issue` ON `attachments` (`issue_id`);
CREATE INDEX `comments_by_issue` ON `comments` (`issue_id`);
CREATE INDEX `invitations_by_organization` ON `invitations` (`organization_id`);
CREATE INDEX `issue_labels_by_label` ON `issue_labels` (`label_id`);
CREATE INDEX `issues_by_project` ON `issues` (`project_id`);
CREATE UNIQUE INDEX `labels_once` ON `labels` (`organization_id`,`name`);
CREATE UNIQUE INDEX `memberships_once` ON `memberships` (`organization_id`,`user_id`) WHERE deleted_at is null;
CREATE INDEX `memberships_by_user` ON `memberships` (`user_id`);
CREATE INDEX `projects_by_organization` ON `projects` (`organization_id`);
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('users',3);
INSERT INTO "sqlite_sequence" VALUES('organizations',1);
INSERT INTO "sqlite_sequence" VALUES('memberships',3);
INSERT INTO "sqlite_sequence" VALUES('projects',2);
INSERT INTO "sqlite_sequence" VALUES('invitations',3);
INSERT INTO "sqlite_sequence" VALUES('issues',2);
INSERT INTO "sqlite_sequence" VALUES('outbox',4);
INSERT INTO "sqlite_sequence" VALUES('labels',1);
INSERT INTO "sqlite_sequence" VALUES('comments',2);
INSERT INTO "sqlite_sequence" VALUES('attachments',1);
COMMIT;
