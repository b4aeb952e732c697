BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0008');
CREATE TABLE answers (
	"key" VARCHAR(64) NOT NULL, 
	fingerprint VARCHAR(64) NOT NULL, 
	document TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY ("key")
);
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','655e9a48e7605a72f6e659213aa1095672ef0f4e0bf8dd92f4910e4b43ec3a3c','[{"id":"order_18f356ac07657cfcb3ee5dcaca48","reference":"K-17","version":1,"created_at":"2026-12-21T17:59:33.109406Z","updated_at":"2026-12-21T17:59:33.109406Z","name":"Kitchen","state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak ba7f5696","length":200.125,"width":500,"quantity":1,"extra":0,"value":null,"can_rotate":null,"banding":null,"sizes":"finished","oversize":null,"premill":null,"material_oversize":0,"material_premill":0,"cut":0,"extra_cut":0,"open":1,"cut_length":200.125,"cut_width":500}],"matches":[]}]','2026-12-21 17:59:33.110697');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f356acc458ddf6281419ee6f98','erp','plan','266f8cbec277bb157847c6e695a02e662462664318a78c7d0c457a2552f00d90','2026-12-21 17:59:36.279554',NULL);
INSERT INTO "api_keys" VALUES('key_18f356acc500a622be4bdff42f31','reader 1','admin','9353ec68730e4587acec6db36b82bfa0f5eaf53ce3c1ee5eea8b25c672b64057','2026-12-21 17:59:36.290518','2026-12-21 17:59:36.765959');
CREATE TABLE deliveries (
	id VARCHAR(40) NOT NULL, 
	webhook_id VARCHAR(40) NOT NULL, 
	event JSON NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_attempt_at DATETIME, 
	log JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE
);
INSERT INTO "deliveries" VALUES('delivery_18f356ab961034f6e62154236a70','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:31.207058Z", "data": {"job_id": "job_18f356ab82bea32f5faca3da8029", "plan_id": "plan_18f356ab95a657925061436def8b", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.352276Z", "seconds": 0.018, "status": 204, "error": null}]','2026-12-21 17:59:31.207058');
INSERT INTO "deliveries" VALUES('delivery_18f356ab967f42f9bf67d1b045fe','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:31.210754Z", "data": {"job_id": "job_18f356ab82bea32f5faca3da8029", "plan_id": "plan_18f356ab95a657925061436def8b", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.387369Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-21 17:59:31.210754');
INSERT INTO "deliveries" VALUES('delivery_18f356ab9975387d9f85a237646b','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.accepted", "timestamp": "2026-12-21T17:59:31.264531Z", "data": {"job_id": "job_18f356ab82bea32f5faca3da8029", "plan_id": "plan_18f356ab95a657925061436def8b", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.443042Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-21 17:59:31.264531');
INSERT INTO "deliveries" VALUES('delivery_18f356ab9c50ecde5902145e38ef','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.completed", "timestamp": "2026-12-21T17:59:31.312646Z", "data": {"job_id": "job_18f356ab82bea32f5faca3da8029", "plan_id": "plan_18f356ab95a657925061436def8b", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.462558Z", "seconds": 0.014, "status": 204, "error": null}]','2026-12-21 17:59:31.312646');
INSERT INTO "deliveries" VALUES('delivery_18f356abaec2c6813c1adbdea2ca','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:31.622110Z", "data": {"job_id": "job_18f356aba10150d54c5a26d2d00d", "plan_id": "plan_18f356abaeb3185ebdd26ffd94bd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.839096Z", "seconds": 0.024, "status": 204, "error": null}]','2026-12-21 17:59:31.622110');
INSERT INTO "deliveries" VALUES('delivery_18f356abaed4c3aeca49adcf7f12','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:31.623405Z", "data": {"job_id": "job_18f356aba10150d54c5a26d2d00d", "plan_id": "plan_18f356abaeb3185ebdd26ffd94bd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.878713Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-21 17:59:31.623405');
INSERT INTO "deliveries" VALUES('delivery_18f356abb12745552eb7768da950','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.accepted", "timestamp": "2026-12-21T17:59:31.662274Z", "data": {"job_id": "job_18f356aba10150d54c5a26d2d00d", "plan_id": "plan_18f356abaeb3185ebdd26ffd94bd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.899314Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 17:59:31.662274');
INSERT INTO "deliveries" VALUES('delivery_18f356abb4cb1c954a9fdccbd3e9','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.completed", "timestamp": "2026-12-21T17:59:31.723363Z", "data": {"job_id": "job_18f356aba10150d54c5a26d2d00d", "plan_id": "plan_18f356abaeb3185ebdd26ffd94bd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:31.911757Z", "seconds": 0.007, "status": 204, "error": null}]','2026-12-21 17:59:31.723363');
INSERT INTO "deliveries" VALUES('delivery_18f356abc606bd04d4d077c1ce5b','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:32.012305Z", "data": {"job_id": "job_18f356abb85fa0522d6ed0cd91a5", "plan_id": "plan_18f356abc5f5164235a2cc325b3e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.087100Z", "seconds": 0.013, "status": 204, "error": null}]','2026-12-21 17:59:32.012305');
INSERT INTO "deliveries" VALUES('delivery_18f356abc61ff07e70e324f0f7be','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:32.014103Z", "data": {"job_id": "job_18f356abb85fa0522d6ed0cd91a5", "plan_id": "plan_18f356abc5f5164235a2cc325b3e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.124005Z", "seconds": 0.013, "status": 204, "error": null}]','2026-12-21 17:59:32.014103');
INSERT INTO "deliveries" VALUES('delivery_18f356abc87b196f6e5f54da9999','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.accepted", "timestamp": "2026-12-21T17:59:32.053649Z", "data": {"job_id": "job_18f356abb85fa0522d6ed0cd91a5", "plan_id": "plan_18f356abc5f5164235a2cc325b3e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.147013Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 17:59:32.053649');
INSERT INTO "deliveries" VALUES('delivery_18f356abc99bd77642d7050c9ed2','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.released", "timestamp": "2026-12-21T17:59:32.072603Z", "data": {"job_id": "job_18f356abb85fa0522d6ed0cd91a5", "plan_id": "plan_18f356abc5f5164235a2cc325b3e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.157491Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-21 17:59:32.072603');
INSERT INTO "deliveries" VALUES('delivery_18f356abc99c90c755a1ef6e50d7','webhook_18f356ab73c7cd392544c4592880','{"type": "plan.released", "timestamp": "2026-12-21T17:59:32.072603Z", "data": {"job_id": "job_18f356abb85fa0522d6ed0cd91a5", "plan_id": "plan_18f356abc5f5164235a2cc325b3e", "error_code": null, "error_detail": null}}','pending',1,'2026-12-21 17:59:37.155527','[{"at": "2026-12-21T17:59:32.101059Z", "seconds": 0.012, "status": 500, "error": "The endpoint answered 500."}]','2026-12-21 17:59:32.072603');
INSERT INTO "deliveries" VALUES('delivery_18f356abe379c9d2ff193860ef69','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:32.503434Z", "data": {"job_id": "job_18f356abd1650b354a90af98e95a", "plan_id": "plan_18f356abe33eec3ed6e293527c0f", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.607235Z", "seconds": 0.026, "status": 204, "error": null}]','2026-12-21 17:59:32.503434');
INSERT INTO "deliveries" VALUES('delivery_18f356abe399d7960bbbd572c7fe','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:32.508564Z", "data": {"job_id": "job_18f356abd1650b354a90af98e95a", "plan_id": "plan_18f356abe33eec3ed6e293527c0f", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.669485Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 17:59:32.508564');
INSERT INTO "deliveries" VALUES('delivery_18f356abf0dd3dbcb2130318fa54','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.accepted", "timestamp": "2026-12-21T17:59:32.731020Z", "data": {"job_id": "job_18f356abd1650b354a90af98e95a", "plan_id": "plan_18f356abe33eec3ed6e293527c0f", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:32.811173Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 17:59:32.731020');
INSERT INTO "deliveries" VALUES('delivery_18f356ac057cee11d1cf1448c1a5','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:33.077123Z", "data": {"job_id": "job_18f356abfa86ede393aa70dc9617", "plan_id": "plan_18f356ac05709205d12a3ea8ff79", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:33.169432Z", "seconds": 0.014, "status": 204, "error": null}]','2026-12-21 17:59:33.077123');
INSERT INTO "deliveries" VALUES('delivery_18f356ac058ee0b76b7d526032b3','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:33.078419Z", "data": {"job_id": "job_18f356abfa86ede393aa70dc9617", "plan_id": "plan_18f356ac05709205d12a3ea8ff79", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:33.203770Z", "seconds": 0.022, "status": 204, "error": null}]','2026-12-21 17:59:33.078419');
INSERT INTO "deliveries" VALUES('delivery_18f356ac2f0d3d43da99340b3755','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:33.774381Z", "data": {"job_id": "job_18f356ac1bf6181a647605d819ca", "plan_id": "plan_18f356ac2efead9bf1840524e4bc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:33.899047Z", "seconds": 0.017, "status": 204, "error": null}]','2026-12-21 17:59:33.774381');
INSERT INTO "deliveries" VALUES('delivery_18f356ac2f952a0eb380c3f51a8f','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:33.783051Z", "data": {"job_id": "job_18f356ac1bf6181a647605d819ca", "plan_id": "plan_18f356ac2efead9bf1840524e4bc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:33.943730Z", "seconds": 0.02, "status": 204, "error": null}]','2026-12-21 17:59:33.783051');
INSERT INTO "deliveries" VALUES('delivery_18f356ac3255eca17d59ebe16cf8','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.accepted", "timestamp": "2026-12-21T17:59:33.829557Z", "data": {"job_id": "job_18f356ac1bf6181a647605d819ca", "plan_id": "plan_18f356ac2efead9bf1840524e4bc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:33.975299Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 17:59:33.829557');
INSERT INTO "deliveries" VALUES('delivery_18f356ac37d89c4ace30b00768e1','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.completed", "timestamp": "2026-12-21T17:59:33.922028Z", "data": {"job_id": "job_18f356ac1bf6181a647605d819ca", "plan_id": "plan_18f356ac2efead9bf1840524e4bc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:33.990984Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 17:59:33.922028');
INSERT INTO "deliveries" VALUES('delivery_18f356ac462d78f548157851a564','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:34.162434Z", "data": {"job_id": "job_18f356ac39e0033821bff8aaf623", "plan_id": "plan_18f356ac46222e857bd1ca2501b6", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.411832Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-21 17:59:34.162434');
INSERT INTO "deliveries" VALUES('delivery_18f356ac4642424640007cd219f7','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:34.163859Z", "data": {"job_id": "job_18f356ac39e0033821bff8aaf623", "plan_id": "plan_18f356ac46222e857bd1ca2501b6", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.427579Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 17:59:34.163859');
INSERT INTO "deliveries" VALUES('delivery_18f356ac4828a8173641b89b362f','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.accepted", "timestamp": "2026-12-21T17:59:34.195737Z", "data": {"job_id": "job_18f356ac39e0033821bff8aaf623", "plan_id": "plan_18f356ac46222e857bd1ca2501b6", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.450244Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-21 17:59:34.195737');
INSERT INTO "deliveries" VALUES('delivery_18f356ac5407fca790ab35eb105e','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:34.392716Z", "data": {"job_id": "job_18f356ac51684de5e490c2b22381", "plan_id": "plan_18f356ac53db8ba4ec93919b64fe", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.465240Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 17:59:34.392716');
INSERT INTO "deliveries" VALUES('delivery_18f356ac54213bf2aacbf084badd','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:34.396573Z", "data": {"job_id": "job_18f356ac51684de5e490c2b22381", "plan_id": "plan_18f356ac53db8ba4ec93919b64fe", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.481103Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 17:59:34.396573');
INSERT INTO "deliveries" VALUES('delivery_18f356ac5a8c723be52b06b90fec','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:34.504200Z", "data": {"job_id": "job_18f356ac5607a145a428f0aaf22f", "plan_id": "plan_18f356ac5a81960918f849eaf767", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.662651Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 17:59:34.504200');
INSERT INTO "deliveries" VALUES('delivery_18f356ac5a9f2930befc1d448b5b','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:34.505525Z", "data": {"job_id": "job_18f356ac5607a145a428f0aaf22f", "plan_id": "plan_18f356ac5a81960918f849eaf767", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.691099Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 17:59:34.505525');
INSERT INTO "deliveries" VALUES('delivery_18f356ac5d5176e7dcedbf929437','webhook_18f356ab726277dc79e3ed5385ec','{"type": "plan.proposed", "timestamp": "2026-12-21T17:59:34.550627Z", "data": {"job_id": "job_18f356ac5bbbc7c74c3452aea780", "plan_id": "plan_18f356ac5d465603c47132e5fe21", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.709948Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-21 17:59:34.550627');
INSERT INTO "deliveries" VALUES('delivery_18f356ac5d62ba2dfea31aa9bf9d','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.succeeded", "timestamp": "2026-12-21T17:59:34.551914Z", "data": {"job_id": "job_18f356ac5bbbc7c74c3452aea780", "plan_id": "plan_18f356ac5d465603c47132e5fe21", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T17:59:34.727114Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 17:59:34.551914');
INSERT INTO "deliveries" VALUES('delivery_18f356acc35fc4c0067c61cc1319','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.failed", "timestamp": "2026-12-21T17:59:36.262375Z", "data": {"job_id": "job_18f356acc2720012bc9111d02a8b", "plan_id": null, "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-21 17:59:36.262375','[]','2026-12-21 17:59:36.262375');
INSERT INTO "deliveries" VALUES('delivery_18f356acc38d019f21890785b4c7','webhook_18f356ab726277dc79e3ed5385ec','{"type": "job.cancelled", "timestamp": "2026-12-21T17:59:36.265952Z", "data": {"job_id": "job_18f356acc29ef60d8599d59fe9b4", "plan_id": null, "error_code": null, "error_detail": null}}','pending',0,'2026-12-21 17:59:36.265952','[]','2026-12-21 17:59:36.265952');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f356ab82bea32f5faca3da8029','order_18f356ab80c25e657e5202d9030b');
INSERT INTO "job_orders" VALUES('job_18f356aba10150d54c5a26d2d00d','order_18f356ab9ee2681db3b2c48b63be');
INSERT INTO "job_orders" VALUES('job_18f356abb85fa0522d6ed0cd91a5','order_18f356abb62a49c20c5420387dbe');
INSERT INTO "job_orders" VALUES('job_18f356abd1650b354a90af98e95a','order_18f356abcfe1cf208d2c8bf5ebf0');
INSERT INTO "job_orders" VALUES('job_18f356abfa86ede393aa70dc9617','order_18f356abf79785aca38cd45078fd');
INSERT INTO "job_orders" VALUES('job_18f356abfa86ede393aa70dc9617','order_18f356abf870b037bdae44816bf2');
INSERT INTO "job_orders" VALUES('job_18f356ac1bf6181a647605d819ca','order_18f356ac15c83da74adfbaf2f303');
INSERT INTO "job_orders" VALUES('job_18f356ac39e0033821bff8aaf623','order_18f356ac15c83da74adfbaf2f303');
CREATE TABLE jobs (
	id VARCHAR(40) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	attempt INTEGER NOT NULL, 
	lost_attempts INTEGER NOT NULL, 
	lease_until DATETIME, 
	cancel_requested BOOLEAN NOT NULL, 
	objective DOUBLE, 
	bound DOUBLE, 
	error_code VARCHAR(64), 
	error_detail TEXT, 
	created_at DATETIME NOT NULL, 
	published_at DATETIME NOT NULL, 
	started_at DATETIME, 
	finished_at DATETIME, time_limit DOUBLE, 
	CONSTRAINT pk_jobs PRIMARY KEY (id)
);
INSERT INTO "jobs" VALUES('job_18f356ab82bea32f5faca3da8029','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-21 17:59:30.883918','2026-12-21 17:59:30.883918','2026-12-21 17:59:30.897706','2026-12-21 17:59:31.208951',0.3);
INSERT INTO "jobs" VALUES('job_18f356aba10150d54c5a26d2d00d','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 17:59:31.391600','2026-12-21 17:59:31.391600','2026-12-21 17:59:31.400686','2026-12-21 17:59:31.622558',0.3);
INSERT INTO "jobs" VALUES('job_18f356abb85fa0522d6ed0cd91a5','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-21 17:59:31.783674','2026-12-21 17:59:31.783674','2026-12-21 17:59:31.798776','2026-12-21 17:59:32.013008',0.3);
INSERT INTO "jobs" VALUES('job_18f356abd1650b354a90af98e95a','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-21 17:59:32.203443','2026-12-21 17:59:32.203443','2026-12-21 17:59:32.209488','2026-12-21 17:59:32.507211',0.3);
INSERT INTO "jobs" VALUES('job_18f356abfa86ede393aa70dc9617','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-21 17:59:32.893538','2026-12-21 17:59:32.893538','2026-12-21 17:59:32.948768','2026-12-21 17:59:33.077612',0.3);
INSERT INTO "jobs" VALUES('job_18f356ac1bf6181a647605d819ca','succeeded',1,0,NULL,0,22.0,22.0,NULL,NULL,'2026-12-21 17:59:33.454471','2026-12-21 17:59:33.454471','2026-12-21 17:59:33.483386','2026-12-21 17:59:33.777682',0.3);
INSERT INTO "jobs" VALUES('job_18f356ac39e0033821bff8aaf623','succeeded',1,0,NULL,0,12.0,12.0,NULL,NULL,'2026-12-21 17:59:33.956335','2026-12-21 17:59:33.956335','2026-12-21 17:59:34.007361','2026-12-21 17:59:34.163021',0.3);
INSERT INTO "jobs" VALUES('job_18f356ac51684de5e490c2b22381','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 17:59:34.351149','2026-12-21 17:59:34.351149','2026-12-21 17:59:34.368092','2026-12-21 17:59:34.395500',1.0);
INSERT INTO "jobs" VALUES('job_18f356ac5607a145a428f0aaf22f','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-21 17:59:34.428708','2026-12-21 17:59:34.428708','2026-12-21 17:59:34.496554','2026-12-21 17:59:34.504724',1.0);
INSERT INTO "jobs" VALUES('job_18f356ac5bbbc7c74c3452aea780','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-21 17:59:34.524388','2026-12-21 17:59:34.524388','2026-12-21 17:59:34.529933','2026-12-21 17:59:34.551165',1.0);
INSERT INTO "jobs" VALUES('job_18f356acc2720012bc9111d02a8b','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-21 17:59:36.247616','2026-12-21 17:59:36.247616','2026-12-21 17:59:36.252501','2026-12-21 17:59:36.254272',NULL);
INSERT INTO "jobs" VALUES('job_18f356acc29ef60d8599d59fe9b4','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-21 17:59:36.250551','2026-12-21 17:59:36.250551',NULL,'2026-12-21 17:59:36.265196',NULL);
INSERT INTO "jobs" VALUES('job_18f356acc2a9590c4cfb74b7881c','running',1,0,'2026-12-21 17:59:51.266486',0,30.0,20.0,NULL,NULL,'2026-12-21 17:59:36.251216','2026-12-21 17:59:36.251216','2026-12-21 17:59:36.266484',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f356acc2b0fdac3424e1f19bd6','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-21 17:59:36.251715','2026-12-21 17:59:36.251715',NULL,NULL,NULL);
CREATE TABLE leftovers (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	serial BIGINT NOT NULL, 
	code VARCHAR(16) NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	grain VARCHAR(16) NOT NULL, 
	location TEXT, 
	state VARCHAR(16) NOT NULL, 
	on_rack BOOLEAN NOT NULL, 
	taken_by VARCHAR(40), 
	plan_id VARCHAR(40), 
	sheet BIGINT, 
	position INTEGER, 
	racked_at DATETIME, 
	CONSTRAINT pk_leftovers PRIMARY KEY (id), 
	CONSTRAINT fk_leftovers_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT uq_leftovers_serial UNIQUE (serial), 
	CONSTRAINT uq_leftovers_code UNIQUE (code), 
	CONSTRAINT fk_leftovers_taken_by FOREIGN KEY(taken_by) REFERENCES plans (id), 
	CONSTRAINT fk_leftovers_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "leftovers" VALUES('leftover_18f356ab7c4d57902404c6cf59fe',NULL,2,'2026-12-21 17:59:30.775794','2026-12-21 17:59:30.787790','3/4 oak ba7f5696',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-21 17:59:30.775771');
INSERT INTO "leftovers" VALUES('leftover_18f356ab800b061cda68c8321ab9','R-1',3,'2026-12-21 17:59:30.838557','2026-12-21 17:59:31.293334','3/4 oak ba7f5696',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f356ab95a657925061436def8b',NULL,NULL,NULL,'2026-12-21 17:59:30.838333');
INSERT INTO "leftovers" VALUES('leftover_18f356ab9853a10cf2ee5c00acc9',NULL,3,'2026-12-21 17:59:31.245962','2026-12-21 17:59:31.299693','3/4 oak ba7f5696',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f356ab95a657925061436def8b',1,0,'2026-12-21 17:59:31.293967');
INSERT INTO "leftovers" VALUES('leftover_18f356ab985404ba4f2897e4254e',NULL,3,'2026-12-21 17:59:31.245962','2026-12-21 17:59:31.299693','3/4 oak ba7f5696',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f356ab95a657925061436def8b',2,0,'2026-12-21 17:59:31.293967');
INSERT INTO "leftovers" VALUES('leftover_18f356abb0fc3bff878b8385f30f',NULL,2,'2026-12-21 17:59:31.659666','2026-12-21 17:59:31.720727','3/4 oak ba7f5696',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f356abaeb3185ebdd26ffd94bd',1,0,'2026-12-21 17:59:31.720618');
INSERT INTO "leftovers" VALUES('leftover_18f356abb0fc91fc7527e8a90cdf',NULL,2,'2026-12-21 17:59:31.659666','2026-12-21 17:59:31.720299','3/4 oak ba7f5696',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f356abaeb3185ebdd26ffd94bd',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f356abc8319df6792a96bc168a',NULL,2,'2026-12-21 17:59:32.049041','2026-12-21 17:59:32.070128','3/4 oak ba7f5696',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f356abc5f5164235a2cc325b3e',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f356abca8e80e8d63526237b6d',NULL,2,'2026-12-21 17:59:32.088689','2026-12-21 17:59:32.724432','3/4 oak ba7f5696',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f356abe33eec3ed6e293527c0f',NULL,NULL,NULL,'2026-12-21 17:59:32.088674');
INSERT INTO "leftovers" VALUES('leftover_18f356abeefda7f1c628aaedf21a',NULL,1,'2026-12-21 17:59:32.699945','2026-12-21 17:59:32.699945','3/4 oak ba7f5696',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f356abe33eec3ed6e293527c0f',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f356ac3218cc7fffdf6bd08aa5',NULL,2,'2026-12-21 17:59:33.825798','2026-12-21 17:59:33.908980','3/4 oak 9f16657f',10,'L00010',394.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f356ac2efead9bf1840524e4bc',1,0,'2026-12-21 17:59:33.908728');
INSERT INTO "leftovers" VALUES('leftover_18f356ac32192e06147091a82ab7',NULL,2,'2026-12-21 17:59:33.825798','2026-12-21 17:59:33.908980','3/4 oak 9f16657f',11,'L00011',394.0,500.0,'along_length',NULL,'available',1,NULL,'plan_18f356ac2efead9bf1840524e4bc',2,0,'2026-12-21 17:59:33.908728');
INSERT INTO "leftovers" VALUES('leftover_18f356ac47fe0ecb32a3c2b37b45',NULL,1,'2026-12-21 17:59:34.193145','2026-12-21 17:59:34.193145','3/4 oak 9f16657f',12,'L00012',394.0,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f356ac46222e857bd1ca2501b6',1,0,NULL);
CREATE TABLE materials (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	code TEXT NOT NULL, 
	name TEXT, 
	unit VARCHAR(8) NOT NULL, 
	thickness DOUBLE, 
	has_grain BOOLEAN NOT NULL, 
	saw JSON NOT NULL, 
	leftovers JSON, 
	charge_share DOUBLE NOT NULL, 
	retired BOOLEAN NOT NULL, stack_height DOUBLE, cut_cost_area DOUBLE DEFAULT '0' NOT NULL, oversize DOUBLE DEFAULT '0' NOT NULL, premill DOUBLE DEFAULT '0' NOT NULL, 
	CONSTRAINT pk_materials PRIMARY KEY (id), 
	CONSTRAINT uq_materials_code UNIQUE (code)
);
INSERT INTO "materials" VALUES('material_18f356ab6f6eea1af9671221320c',NULL,1,'2026-12-21 17:59:30.559883','2026-12-21 17:59:30.559883','3/4 oak 5c5b7c66',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,20000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f356ab75064b6e529a31feadfb','M-1',1,'2026-12-21 17:59:30.653688','2026-12-21 17:59:30.653688','3/4 oak ba7f5696','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,NULL,20000.0,0.0,0.0);
INSERT INTO "materials" VALUES('material_18f356ac109db8121c5326a1d8a0',NULL,1,'2026-12-21 17:59:33.264081','2026-12-21 17:59:33.264081','3/4 oak 9f16657f',NULL,'mm',18.0,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 2, "cut_cost": 0}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0,80.0,20000.0,0.0,1.0);
INSERT INTO "materials" VALUES('material_18f356ac4ca95630842ba807f592',NULL,2,'2026-12-21 17:59:34.271478','2026-12-21 17:59:34.330799','3/4 oak 9594d931',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any", "book": null, "cycle_cost": 0, "cut_cost": 0}','null',0.5,1,NULL,31.000062,0.0,0.0);
CREATE TABLE movements (
	id VARCHAR(40) NOT NULL, 
	created_at DATETIME NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	material TEXT NOT NULL, 
	stock_kind VARCHAR(16) NOT NULL, 
	stock_id VARCHAR(40) NOT NULL, 
	quantity BIGINT NOT NULL, 
	reserved BIGINT NOT NULL, 
	area DOUBLE NOT NULL, 
	part_area DOUBLE NOT NULL, 
	cost DOUBLE, 
	plan_id VARCHAR(40), 
	note TEXT, 
	CONSTRAINT pk_movements PRIMARY KEY (id), 
	CONSTRAINT fk_movements_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT fk_movements_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "movements" VALUES('move_18f356ab76760c00bca68979e29d','2026-12-21 17:59:30.677804','receipt','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f356ab77fb8b00c42effcb7809','2026-12-21 17:59:30.703330','receipt','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f356ab79169400e6ddbd983fd4','2026-12-21 17:59:30.721879','correction','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f356ab7c644000e721fafbcbc0','2026-12-21 17:59:30.777301','receipt','3/4 oak ba7f5696','leftover','leftover_18f356ab7c4d57902404c6cf59fe',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f356ab7d11d2009fc088f6bc0a','2026-12-21 17:59:30.788676','scrapping','3/4 oak ba7f5696','leftover','leftover_18f356ab7c4d57902404c6cf59fe',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f356ab8012fc000ea45f7ef4dd','2026-12-21 17:59:30.839084','receipt','3/4 oak ba7f5696','leftover','leftover_18f356ab800b061cda68c8321ab9',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f356ab98da3700ec4ddfb998e2','2026-12-21 17:59:31.254794','reservation','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',0,2,0.0,0.0,NULL,'plan_18f356ab95a657925061436def8b',NULL);
INSERT INTO "movements" VALUES('move_18f356ab98da3701353d3bbf38d3','2026-12-21 17:59:31.254794','reservation','3/4 oak ba7f5696','leftover','leftover_18f356ab800b061cda68c8321ab9',0,1,0.0,0.0,NULL,'plan_18f356ab95a657925061436def8b',NULL);
INSERT INTO "movements" VALUES('move_18f356ab9b9b04009160bb7d427d','2026-12-21 17:59:31.300984','consumption','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',-2,-2,-1000000.0,597600.0,20.0,'plan_18f356ab95a657925061436def8b',NULL);
INSERT INTO "movements" VALUES('move_18f356ab9b9b0401aa9bc88b3c87','2026-12-21 17:59:31.300984','consumption','3/4 oak ba7f5696','leftover','leftover_18f356ab800b061cda68c8321ab9',-1,-1,-300000.0,298800.0,NULL,'plan_18f356ab95a657925061436def8b',NULL);
INSERT INTO "movements" VALUES('move_18f356ab9b9b0402e2e24e83077e','2026-12-21 17:59:31.300984','new_leftover','3/4 oak ba7f5696','leftover','leftover_18f356ab9853a10cf2ee5c00acc9',1,0,198400.0,0.0,NULL,'plan_18f356ab95a657925061436def8b',NULL);
INSERT INTO "movements" VALUES('move_18f356ab9b9b040344b4cea4dd22','2026-12-21 17:59:31.300984','new_leftover','3/4 oak ba7f5696','leftover','leftover_18f356ab985404ba4f2897e4254e',1,0,198400.0,0.0,NULL,'plan_18f356ab95a657925061436def8b',NULL);
INSERT INTO "movements" VALUES('move_18f356abb1180e007cf93f1f29a4','2026-12-21 17:59:31.661500','reservation','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',0,2,0.0,0.0,NULL,'plan_18f356abaeb3185ebdd26ffd94bd',NULL);
INSERT INTO "movements" VALUES('move_18f356abb4a479004427d113b97c','2026-12-21 17:59:31.721034','consumption','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',-1,-1,-500000.0,300000.0,10.0,'plan_18f356abaeb3185ebdd26ffd94bd',NULL);
INSERT INTO "movements" VALUES('move_18f356abb4a4790185ff7cd198f7','2026-12-21 17:59:31.721034','release','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',0,-1,0.0,0.0,NULL,'plan_18f356abaeb3185ebdd26ffd94bd',NULL);
INSERT INTO "movements" VALUES('move_18f356abb4a4790245faa727962c','2026-12-21 17:59:31.721034','new_leftover','3/4 oak ba7f5696','leftover','leftover_18f356abb0fc3bff878b8385f30f',1,0,198400.0,0.0,NULL,'plan_18f356abaeb3185ebdd26ffd94bd',NULL);
INSERT INTO "movements" VALUES('move_18f356abc86cbb0031b4e322e718','2026-12-21 17:59:32.052925','reservation','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',0,1,0.0,0.0,NULL,'plan_18f356abc5f5164235a2cc325b3e',NULL);
INSERT INTO "movements" VALUES('move_18f356abc9775c00e32f1caffb35','2026-12-21 17:59:32.070399','release','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',0,-1,0.0,0.0,NULL,'plan_18f356abc5f5164235a2cc325b3e',NULL);
INSERT INTO "movements" VALUES('move_18f356abca93d4007cca6e6c86fc','2026-12-21 17:59:32.089042','receipt','3/4 oak ba7f5696','leftover','leftover_18f356abca8e80e8d63526237b6d',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f356abf083ed000899e84e4260','2026-12-21 17:59:32.725534','reservation','3/4 oak ba7f5696','plate','plate_18f356ab762e8a53bdf2fe63775d',0,1,0.0,0.0,NULL,'plan_18f356abe33eec3ed6e293527c0f',NULL);
INSERT INTO "movements" VALUES('move_18f356abf083ed01f3ea656d416a','2026-12-21 17:59:32.725534','reservation','3/4 oak ba7f5696','leftover','leftover_18f356abca8e80e8d63526237b6d',0,1,0.0,0.0,NULL,'plan_18f356abe33eec3ed6e293527c0f',NULL);
INSERT INTO "movements" VALUES('move_18f356ac3245be00e1d41c1398ca','2026-12-21 17:59:33.828755','reservation','3/4 oak 9f16657f','plate','plate_18f356ac13d926251d25185434bd',0,2,0.0,0.0,NULL,'plan_18f356ac2efead9bf1840524e4bc',NULL);
INSERT INTO "movements" VALUES('move_18f356ac3718ce00712c91e2fe8f','2026-12-21 17:59:33.909696','receipt','3/4 oak 9f16657f','plate','plate_18f356ac13d926251d25185434bd',2,0,1000000.0,0.0,NULL,'plan_18f356ac2efead9bf1840524e4bc','bought on demand');
INSERT INTO "movements" VALUES('move_18f356ac3718ce01a4f1b29058c2','2026-12-21 17:59:33.909696','consumption','3/4 oak 9f16657f','plate','plate_18f356ac13d926251d25185434bd',-2,-2,-1000000.0,244824.0,20.0,'plan_18f356ac2efead9bf1840524e4bc',NULL);
INSERT INTO "movements" VALUES('move_18f356ac3718ce023b7e53452f2f','2026-12-21 17:59:33.909696','new_leftover','3/4 oak 9f16657f','leftover','leftover_18f356ac3218cc7fffdf6bd08aa5',1,0,197000.0,0.0,NULL,'plan_18f356ac2efead9bf1840524e4bc',NULL);
INSERT INTO "movements" VALUES('move_18f356ac3718ce035e5f45da46cb','2026-12-21 17:59:33.909696','new_leftover','3/4 oak 9f16657f','leftover','leftover_18f356ac32192e06147091a82ab7',1,0,197000.0,0.0,NULL,'plan_18f356ac2efead9bf1840524e4bc',NULL);
INSERT INTO "movements" VALUES('move_18f356ac4814920046e7e8764a44','2026-12-21 17:59:34.194631','reservation','3/4 oak 9f16657f','plate','plate_18f356ac13d926251d25185434bd',0,1,0.0,0.0,NULL,'plan_18f356ac46222e857bd1ca2501b6',NULL);
CREATE TABLE order_lines (
	order_id VARCHAR(40) NOT NULL, 
	line INTEGER NOT NULL, 
	id TEXT, 
	name TEXT, 
	material TEXT NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT NOT NULL, 
	can_rotate BOOLEAN, 
	cut BIGINT NOT NULL, banding JSON, sizes VARCHAR(16) DEFAULT 'finished' NOT NULL, extra BIGINT DEFAULT '0' NOT NULL, extra_cut BIGINT DEFAULT '0' NOT NULL, value DOUBLE, oversize DOUBLE, premill DOUBLE, 
	CONSTRAINT pk_order_lines PRIMARY KEY (order_id, line), 
	CONSTRAINT ck_order_lines_cut CHECK (cut >= 0 AND cut <= quantity), 
	CONSTRAINT fk_order_lines_order_id FOREIGN KEY(order_id) REFERENCES orders (id), 
	CONSTRAINT fk_order_lines_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "order_lines" VALUES('order_18f356ab7def1fa4314b5d72a1a7',1,NULL,NULL,'3/4 oak ba7f5696',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356ab80c25e657e5202d9030b',1,'side','Side','3/4 oak ba7f5696',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2, "overlength": 0}, "length_2": null, "width_1": null, "width_2": null}','finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356ab9ee2681db3b2c48b63be',1,NULL,NULL,'3/4 oak ba7f5696',600.0,500.0,2,0,1,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356abb62a49c20c5420387dbe',1,NULL,NULL,'3/4 oak ba7f5696',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356abcfe1cf208d2c8bf5ebf0',1,NULL,NULL,'3/4 oak ba7f5696',600.0,500.0,2,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356abf79785aca38cd45078fd',1,NULL,NULL,'3/4 oak ba7f5696',5000.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356abf870b037bdae44816bf2',1,NULL,NULL,'3/4 oak ba7f5696',600.0,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356ac07657cfcb3ee5dcaca48',1,NULL,NULL,'3/4 oak ba7f5696',200.125,500.0,1,NULL,0,NULL,'finished',0,0,NULL,NULL,NULL);
INSERT INTO "order_lines" VALUES('order_18f356ac15c83da74adfbaf2f303',1,'door',NULL,'3/4 oak 9f16657f',300.0,400.0,4,NULL,2,'{"length_1": null, "length_2": null, "width_1": {"name": "ABS", "thickness": 2, "overlength": 30}, "width_2": null}','finished',0,0,NULL,2.0,NULL);
INSERT INTO "order_lines" VALUES('order_18f356ac15c83da74adfbaf2f303',2,NULL,NULL,'3/4 oak 9f16657f',100.0,500.0,0,NULL,0,NULL,'finished',3,0,1.5,NULL,NULL);
CREATE TABLE orders (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	name TEXT, 
	state VARCHAR(16) NOT NULL, 
	plan_id VARCHAR(40), 
	revision INTEGER NOT NULL, matches JSON DEFAULT '[]' NOT NULL, 
	CONSTRAINT pk_orders PRIMARY KEY (id), 
	CONSTRAINT fk_orders_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "orders" VALUES('order_18f356ab7def1fa4314b5d72a1a7',NULL,2,'2026-12-21 17:59:30.803169','2026-12-21 17:59:30.826389',NULL,'cancelled',NULL,1,'[]');
INSERT INTO "orders" VALUES('order_18f356ab80c25e657e5202d9030b',NULL,3,'2026-12-21 17:59:30.850568','2026-12-21 17:59:31.304445',NULL,'completed',NULL,2,'[]');
INSERT INTO "orders" VALUES('order_18f356ab9ee2681db3b2c48b63be',NULL,3,'2026-12-21 17:59:31.355985','2026-12-21 17:59:31.722555',NULL,'open',NULL,2,'[]');
INSERT INTO "orders" VALUES('order_18f356abb62a49c20c5420387dbe',NULL,3,'2026-12-21 17:59:31.746570','2026-12-21 17:59:32.071813',NULL,'open',NULL,1,'[]');
INSERT INTO "orders" VALUES('order_18f356abcfe1cf208d2c8bf5ebf0',NULL,2,'2026-12-21 17:59:32.178029','2026-12-21 17:59:32.725186',NULL,'planned','plan_18f356abe33eec3ed6e293527c0f',1,'[]');
INSERT INTO "orders" VALUES('order_18f356abf79785aca38cd45078fd',NULL,1,'2026-12-21 17:59:32.844248','2026-12-21 17:59:32.844248',NULL,'open',NULL,1,'[]');
INSERT INTO "orders" VALUES('order_18f356abf870b037bdae44816bf2',NULL,1,'2026-12-21 17:59:32.858482','2026-12-21 17:59:32.858482',NULL,'open',NULL,1,'[]');
INSERT INTO "orders" VALUES('order_18f356ac07657cfcb3ee5dcaca48','K-17',1,'2026-12-21 17:59:33.109406','2026-12-21 17:59:33.109406','Kitchen','open',NULL,1,'[]');
INSERT INTO "orders" VALUES('order_18f356ac15c83da74adfbaf2f303',NULL,4,'2026-12-21 17:59:33.350756','2026-12-21 17:59:34.194228',NULL,'planned','plan_18f356ac46222e857bd1ca2501b6',2,'[{"id": "pair", "layout": ["door", "door"], "quantity": 2, "cut": 1}]');
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f356ab95a657925061436def8b',0,'plate_18f356ab762e8a53bdf2fe63775d',2,'{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f356ab80c25e657e5202d9030b:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ab95a657925061436def8b',1,'leftover_18f356ab800b061cda68c8321ab9',1,'{"stock_id":"leftover_18f356ab800b061cda68c8321ab9","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f356ab80c25e657e5202d9030b:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356abaeb3185ebdd26ffd94bd',0,'plate_18f356ab762e8a53bdf2fe63775d',2,'{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f356ab9ee2681db3b2c48b63be:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356abc5f5164235a2cc325b3e',0,'plate_18f356ab762e8a53bdf2fe63775d',1,'{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f356abb62a49c20c5420387dbe:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356abe33eec3ed6e293527c0f',0,'plate_18f356ab762e8a53bdf2fe63775d',1,'{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f356abcfe1cf208d2c8bf5ebf0:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356abe33eec3ed6e293527c0f',1,'leftover_18f356abca8e80e8d63526237b6d',1,'{"stock_id":"leftover_18f356abca8e80e8d63526237b6d","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f356abcfe1cf208d2c8bf5ebf0:1","rotated":false}],"cuts":[],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ac05709205d12a3ea8ff79',0,'plate_18f356ab762e8a53bdf2fe63775d',1,'{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f356abf870b037bdae44816bf2:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ac2efead9bf1840524e4bc',0,'plate_18f356ac13d926251d25185434bd',2,'{"stock_id":"plate_18f356ac13d926251d25185434bd","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":303,"width":404,"part_id":"order_18f356ac15c83da74adfbaf2f303:1","rotated":false},{"x":303,"y":0,"length":303,"width":404,"part_id":"order_18f356ac15c83da74adfbaf2f303:1","rotated":false}],"cuts":[{"stage":1,"x1":606,"y1":0,"x2":606,"y2":500},{"stage":2,"x1":0,"y1":404,"x2":606,"y2":404},{"stage":3,"x1":303,"y1":0,"x2":303,"y2":404}],"leftovers":[{"x":606,"y":0,"length":394,"width":500}],"matches":[{"match_id":"pair","x":0,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f356ac46222e857bd1ca2501b6',0,'plate_18f356ac13d926251d25185434bd',1,'{"stock_id":"plate_18f356ac13d926251d25185434bd","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":303,"width":404,"part_id":"order_18f356ac15c83da74adfbaf2f303:1","rotated":false},{"x":303,"y":0,"length":303,"width":404,"part_id":"order_18f356ac15c83da74adfbaf2f303:1","rotated":false}],"cuts":[{"stage":1,"x1":606,"y1":0,"x2":606,"y2":500},{"stage":2,"x1":0,"y1":404,"x2":606,"y2":404},{"stage":3,"x1":303,"y1":0,"x2":303,"y2":404}],"leftovers":[{"x":606,"y":0,"length":394,"width":500}],"matches":[{"match_id":"pair","x":0,"y":0}]}');
INSERT INTO "patterns" VALUES('plan_18f356ac53db8ba4ec93919b64fe',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ac53db8ba4ec93919b64fe',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ac5a81960918f849eaf767',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ac5d465603c47132e5fe21',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[],"matches":[]}');
INSERT INTO "patterns" VALUES('plan_18f356ac5d465603c47132e5fe21',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[],"matches":[]}');
CREATE TABLE plans (
	id VARCHAR(40) NOT NULL, 
	job_id VARCHAR(40) NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	created_at DATETIME NOT NULL, 
	head TEXT NOT NULL, accepted_at DATETIME, ended_at DATETIME, completion TEXT, 
	CONSTRAINT pk_plans PRIMARY KEY (id), 
	CONSTRAINT uq_plans_job_id UNIQUE (job_id), 
	CONSTRAINT fk_plans_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
INSERT INTO "plans" VALUES('plan_18f356ab95a657925061436def8b','job_18f356ab82bea32f5faca3da8029','completed','2026-12-21 17:59:31.201126','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","sheets":2,"cost":20},{"stock_id":"leftover_18f356ab800b061cda68c8321ab9","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"cycles":3,"fence_settings":5,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.285}}','2026-12-21 17:59:31.258733','2026-12-21 17:59:31.311585','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}');
INSERT INTO "plans" VALUES('plan_18f356abaeb3185ebdd26ffd94bd','job_18f356aba10150d54c5a26d2d00d','completed','2026-12-21 17:59:31.621371','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"cycles":2,"fence_settings":2,"banding":[],"seconds":0.198}}','2026-12-21 17:59:31.661684','2026-12-21 17:59:31.722988','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}');
INSERT INTO "plans" VALUES('plan_18f356abc5f5164235a2cc325b3e','job_18f356abb85fa0522d6ed0cd91a5','released','2026-12-21 17:59:32.011600','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.193}}','2026-12-21 17:59:32.053157','2026-12-21 17:59:32.072193',NULL);
INSERT INTO "plans" VALUES('plan_18f356abe33eec3ed6e293527c0f','job_18f356abd1650b354a90af98e95a','accepted','2026-12-21 17:59:32.502961','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","sheets":1,"cost":10},{"stock_id":"leftover_18f356abca8e80e8d63526237b6d","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"cycles":2,"fence_settings":1,"banding":[],"seconds":0.283}}','2026-12-21 17:59:32.725823',NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f356ac05709205d12a3ea8ff79','job_18f356abfa86ede393aa70dc9617','proposed','2026-12-21 17:59:33.076633','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"extra_value":0,"unplaced":[{"part_id":"order_18f356abf79785aca38cd45078fd:1","quantity":1,"reason":"Part \"order_18f356abf79785aca38cd45078fd:1\" (5000 × 500) fits no sheet of \"3/4 oak ba7f5696\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f356ab762e8a53bdf2fe63775d","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"cycles":1,"fence_settings":1,"banding":[],"seconds":0.11}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f356ac2efead9bf1840524e4bc','job_18f356ac1bf6181a647605d819ca','completed','2026-12-21 17:59:33.773819','{"status":"optimal","objective":22,"bound":22,"gap":0,"leftover_value":7.21333333332,"leftover_bound":9.87370666666,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f356ac13d926251d25185434bd","sheets":2,"cost":20}],"parts":4,"sheet_area":1000000,"part_area":489648,"leftover_area":394000,"waste_area":116352,"yield_percent":48.96,"cuts":6,"cut_length":3020,"cycles":1,"fence_settings":3,"banding":[{"name":"ABS","thickness":2,"edges":4,"metres":1.72}],"seconds":0.266}}','2026-12-21 17:59:33.829011','2026-12-21 17:59:33.921505','{"discarded_leftovers":[],"spoiled_parts":[{"part_id":"order_18f356ac15c83da74adfbaf2f303:1","quantity":1,"match_id":"pair"}],"uncut_sheets":[],"location":null}');
INSERT INTO "plans" VALUES('plan_18f356ac46222e857bd1ca2501b6','job_18f356ac39e0033821bff8aaf623','accepted','2026-12-21 17:59:34.162017','{"status":"optimal","objective":12,"bound":12,"gap":0,"leftover_value":3.60666666666,"leftover_bound":8.71018666666,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f356ac13d926251d25185434bd","sheets":1,"cost":10}],"parts":2,"sheet_area":500000,"part_area":244824,"leftover_area":197000,"waste_area":58176,"yield_percent":48.96,"cuts":3,"cut_length":1510,"cycles":1,"fence_settings":3,"banding":[{"name":"ABS","thickness":2,"edges":2,"metres":0.86}],"seconds":0.145}}','2026-12-21 17:59:34.195154',NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f356ac53db8ba4ec93919b64fe','job_18f356ac51684de5e490c2b22381','proposed','2026-12-21 17:59:34.392269','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"cycles":2,"fence_settings":4,"banding":[],"seconds":0.004}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f356ac5a81960918f849eaf767','job_18f356ac5607a145a428f0aaf22f','proposed','2026-12-21 17:59:34.503803','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"cycles":1,"fence_settings":2,"banding":[],"seconds":0.003}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f356ac5d465603c47132e5fe21','job_18f356ac5bbbc7c74c3452aea780','proposed','2026-12-21 17:59:34.550257','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"extra_value":0,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"cycles":2,"fence_settings":3,"banding":[],"seconds":0.012}}',NULL,NULL,NULL);
CREATE TABLE plates (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	name TEXT, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT, 
	reserved BIGINT NOT NULL, 
	cost DOUBLE, 
	location TEXT, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_plates PRIMARY KEY (id), 
	CONSTRAINT ck_plates_reserved CHECK (reserved >= 0 AND reserved <= quantity), 
	CONSTRAINT fk_plates_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "plates" VALUES('plate_18f356ab762e8a53bdf2fe63775d','P-1',10,'2026-12-21 17:59:30.673105','2026-12-21 17:59:32.723478','3/4 oak ba7f5696','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f356ab7a10d4b6f907e436e520',NULL,2,'2026-12-21 17:59:30.738267','2026-12-21 17:59:30.753653','3/4 oak ba7f5696',NULL,900.0,500.0,0,0,NULL,NULL,1);
INSERT INTO "plates" VALUES('plate_18f356ac13d926251d25185434bd',NULL,4,'2026-12-21 17:59:33.318309','2026-12-21 17:59:34.193637','3/4 oak 9f16657f',NULL,1000.0,500.0,NULL,1,10.0,NULL,0);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f356ab82bea32f5faca3da8029','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356ab80c25e657e5202d9030b:1","name":"Side","length":600,"width":498,"quantity":3,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak ba7f5696","banding":{"length_1":{"name":"ABS","thickness":2,"overlength":0},"length_2":null,"width_1":null,"width_2":null},"oversize":0,"premill":0}],"stock":[{"id":"plate_18f356ab762e8a53bdf2fe63775d","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab800b061cda68c8321ab9","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak ba7f5696"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak ba7f5696":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356ab80c25e657e5202d9030b":1},"materials":{"3/4 oak ba7f5696":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f356ab80c25e657e5202d9030b:1","order_id":"order_18f356ab80c25e657e5202d9030b","order_reference":null,"line":1,"line_id":"side"}],"matches":[]}');
INSERT INTO "problems" VALUES('job_18f356aba10150d54c5a26d2d00d','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356ab9ee2681db3b2c48b63be:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak ba7f5696","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f356ab762e8a53bdf2fe63775d","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab9853a10cf2ee5c00acc9","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab985404ba4f2897e4254e","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak ba7f5696":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356ab9ee2681db3b2c48b63be":1},"materials":{"3/4 oak ba7f5696":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f356ab9ee2681db3b2c48b63be:1","order_id":"order_18f356ab9ee2681db3b2c48b63be","order_reference":null,"line":1,"line_id":null}],"matches":[]}');
INSERT INTO "problems" VALUES('job_18f356abb85fa0522d6ed0cd91a5','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356abb62a49c20c5420387dbe:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak ba7f5696","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f356ab762e8a53bdf2fe63775d","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab9853a10cf2ee5c00acc9","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab985404ba4f2897e4254e","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356abb0fc3bff878b8385f30f","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak ba7f5696":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356abb62a49c20c5420387dbe":1},"materials":{"3/4 oak ba7f5696":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f356abb62a49c20c5420387dbe:1","order_id":"order_18f356abb62a49c20c5420387dbe","order_reference":null,"line":1,"line_id":null}],"matches":[]}');
INSERT INTO "problems" VALUES('job_18f356abd1650b354a90af98e95a','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356abcfe1cf208d2c8bf5ebf0:1","name":"line 1","length":600,"width":500,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak ba7f5696","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f356ab762e8a53bdf2fe63775d","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab9853a10cf2ee5c00acc9","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab985404ba4f2897e4254e","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356abb0fc3bff878b8385f30f","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356abca8e80e8d63526237b6d","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak ba7f5696"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak ba7f5696":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356abcfe1cf208d2c8bf5ebf0":1},"materials":{"3/4 oak ba7f5696":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f356abcfe1cf208d2c8bf5ebf0:1","order_id":"order_18f356abcfe1cf208d2c8bf5ebf0","order_reference":null,"line":1,"line_id":null}],"matches":[]}');
INSERT INTO "problems" VALUES('job_18f356abfa86ede393aa70dc9617','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356abf79785aca38cd45078fd:1","name":"line 1","length":5000,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak ba7f5696","banding":null,"oversize":0,"premill":0},{"id":"order_18f356abf870b037bdae44816bf2:1","name":"line 1","length":600,"width":500,"quantity":1,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak ba7f5696","banding":null,"oversize":0,"premill":0}],"stock":[{"id":"plate_18f356ab762e8a53bdf2fe63775d","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab9853a10cf2ee5c00acc9","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356ab985404ba4f2897e4254e","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"},{"id":"leftover_18f356abb0fc3bff878b8385f30f","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak ba7f5696"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak ba7f5696":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356abf79785aca38cd45078fd":1,"order_18f356abf870b037bdae44816bf2":1},"materials":{"3/4 oak ba7f5696":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":0.0}},"turned":[],"parts":[{"part_id":"order_18f356abf79785aca38cd45078fd:1","order_id":"order_18f356abf79785aca38cd45078fd","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f356abf870b037bdae44816bf2:1","order_id":"order_18f356abf870b037bdae44816bf2","order_reference":null,"line":1,"line_id":null}],"matches":[]}');
INSERT INTO "problems" VALUES('job_18f356ac1bf6181a647605d819ca','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356ac15c83da74adfbaf2f303:1","name":"door","length":303,"width":404,"quantity":4,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 9f16657f","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f356ac15c83da74adfbaf2f303:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":3,"can_rotate":false,"value":1.5,"material":"3/4 oak 9f16657f","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f356ac13d926251d25185434bd","name":"3/4 oak 9f16657f","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 9f16657f"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 9f16657f":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f356ac15c83da74adfbaf2f303:1","order_18f356ac15c83da74adfbaf2f303:1"],"quantity":2}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356ac15c83da74adfbaf2f303":1},"materials":{"3/4 oak 9f16657f":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f356ac15c83da74adfbaf2f303:1","order_id":"order_18f356ac15c83da74adfbaf2f303","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f356ac15c83da74adfbaf2f303:2","order_id":"order_18f356ac15c83da74adfbaf2f303","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f356ac15c83da74adfbaf2f303","id":"pair","part_ids":["order_18f356ac15c83da74adfbaf2f303:1","order_18f356ac15c83da74adfbaf2f303:1"]}]}');
INSERT INTO "problems" VALUES('job_18f356ac39e0033821bff8aaf623','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f356ac15c83da74adfbaf2f303:1","name":"door","length":303,"width":404,"quantity":2,"extra":0,"can_rotate":false,"value":null,"material":"3/4 oak 9f16657f","banding":{"length_1":null,"length_2":null,"width_1":{"name":"ABS","thickness":2,"overlength":30},"width_2":null},"oversize":2,"premill":1},{"id":"order_18f356ac15c83da74adfbaf2f303:2","name":"line 2","length":100,"width":500,"quantity":0,"extra":3,"can_rotate":false,"value":1.5,"material":"3/4 oak 9f16657f","banding":null,"oversize":0,"premill":1}],"stock":[{"id":"plate_18f356ac13d926251d25185434bd","name":"3/4 oak 9f16657f","length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":"3/4 oak 9f16657f"},{"id":"leftover_18f356ac3218cc7fffdf6bd08aa5","name":"L00010","length":394,"width":500,"quantity":1,"cost":1.97,"value":1.97,"trim":0,"material":"3/4 oak 9f16657f"},{"id":"leftover_18f356ac32192e06147091a82ab7","name":"L00011","length":394,"width":500,"quantity":1,"cost":1.97,"value":1.97,"trim":0,"material":"3/4 oak 9f16657f"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":{"3/4 oak 9f16657f":{"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":2,"cut_cost":0.4},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"matches":[{"id":"pair","layout":["order_18f356ac15c83da74adfbaf2f303:1","order_18f356ac15c83da74adfbaf2f303:1"],"quantity":1}],"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f356ac15c83da74adfbaf2f303":2},"materials":{"3/4 oak 9f16657f":{"thickness":18.0,"has_grain":true,"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":4,"cycle_cost":0,"cut_cost":0},"oversize":0.0,"premill":1.0}},"turned":[],"parts":[{"part_id":"order_18f356ac15c83da74adfbaf2f303:1","order_id":"order_18f356ac15c83da74adfbaf2f303","order_reference":null,"line":1,"line_id":"door"},{"part_id":"order_18f356ac15c83da74adfbaf2f303:2","order_id":"order_18f356ac15c83da74adfbaf2f303","order_reference":null,"line":2,"line_id":null}],"matches":[{"match_id":"pair","order_id":"order_18f356ac15c83da74adfbaf2f303","id":"pair","part_ids":["order_18f356ac15c83da74adfbaf2f303:1","order_18f356ac15c83da74adfbaf2f303:1"]}]}');
INSERT INTO "problems" VALUES('job_18f356ac51684de5e490c2b22381','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f356ac5607a145a428f0aaf22f','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f356ac5bbbc7c74c3452aea780','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"extra":0,"can_rotate":false,"value":null,"material":null,"banding":null,"oversize":0,"premill":0}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any","book":null,"cycle_cost":0,"cut_cost":0},"leftovers":null,"materials":null,"matches":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f356acc2720012bc9111d02a8b','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f356acc29ef60d8599d59fe9b4','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f356acc2a9590c4cfb74b7881c','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f356acc2b0fdac3424e1f19bd6','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f356ab726277dc79e3ed5385ec','http://127.0.0.1:36091/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_ELYIQNQkXtiT7TmrATokx4yD5mp4BhzXNJILRETBw/I=','2026-12-21 17:59:30.609442');
INSERT INTO "webhooks" VALUES('webhook_18f356ab73c7cd392544c4592880','http://127.0.0.1:36091/broken','["plan.released"]','broken','whsec_cBlmYCre1sk2/cJ28My9zbP763R3PCCAgjz3BxpQ4yE=','2026-12-21 17:59:30.632892');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-21 17:59:51.268186');
CREATE INDEX ix_jobs_status_id ON jobs (status, id);
CREATE INDEX ix_plans_state_id ON plans (state, id);
CREATE INDEX ix_plates_material_id ON plates (material, id);
CREATE INDEX ix_plates_reference_id ON plates (reference, id);
CREATE INDEX ix_leftovers_on_rack_id ON leftovers (on_rack, id);
CREATE INDEX ix_leftovers_material_on_rack_id ON leftovers (material, on_rack, id);
CREATE INDEX ix_leftovers_state_id ON leftovers (state, id);
CREATE INDEX ix_leftovers_reference_id ON leftovers (reference, id);
CREATE INDEX ix_leftovers_location_id ON leftovers (location, id);
CREATE INDEX ix_leftovers_plan_id_id ON leftovers (plan_id, id);
CREATE INDEX ix_orders_state_id ON orders (state, id);
CREATE INDEX ix_orders_reference_id ON orders (reference, id);
CREATE INDEX ix_order_lines_material_order_id ON order_lines (material, order_id);
CREATE INDEX ix_job_orders_order_id ON job_orders (order_id);
CREATE INDEX ix_movements_material_id ON movements (material, id);
CREATE INDEX ix_movements_stock_id_id ON movements (stock_id, id);
CREATE INDEX ix_movements_plan_id_id ON movements (plan_id, id);
CREATE INDEX ix_movements_kind_id ON movements (kind, id);
CREATE INDEX ix_movements_created_at ON movements (created_at);
CREATE INDEX ix_answers_created_at ON answers (created_at);
CREATE INDEX ix_deliveries_webhook_id_id ON deliveries (webhook_id, id);
CREATE INDEX ix_deliveries_webhook_id_state_id ON deliveries (webhook_id, state, id);
CREATE INDEX ix_deliveries_webhook_id_next_attempt_at ON deliveries (webhook_id, next_attempt_at);
CREATE INDEX ix_deliveries_created_at ON deliveries (created_at);
CREATE INDEX ix_leftovers_length ON leftovers (length);
CREATE INDEX ix_leftovers_width ON leftovers (width);
CREATE INDEX ix_leftovers_taken_by ON leftovers (taken_by);
CREATE INDEX ix_orders_plan_id ON orders (plan_id);
CREATE INDEX ix_movements_material_kind_id ON movements (material, kind, id);
COMMIT;
